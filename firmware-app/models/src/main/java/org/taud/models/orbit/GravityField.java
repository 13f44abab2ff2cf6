package org.taud.models.orbit;

import java.util.Arrays;

/**
 * A gravitational potential in fully normalised spherical harmonics. The Legendre functions come from the forward
 * column recursion of Holmes and Featherstone (2002). At the distance r, geocentric latitude φ and longitude λ:
 *
 * <pre>
 * U   = GM/r Σ (R/r)^n Pnm(sin φ) (Cnm cos mλ + Snm sin mλ)
 * Pnm = anm sin φ P(n-1,m) - bnm P(n-2,m)
 * </pre>
 */
public final class GravityField implements Potential {
    /** The highest degree. Beyond it the recursion would need scaling, and a clock in orbit sees no such detail. */
    public static final int MAX_DEGREE = 360;

    /**
     * The name that {@link #MAX_DEGREE} had in 0.1.0.
     *
     * @deprecated use {@link #MAX_DEGREE}
     */
    @Deprecated
    public static final int MOST_DEGREE = MAX_DEGREE;

    private final double gmM3PerS2;
    private final double radiusM;
    private final int degree;
    private final double[] cosines;
    private final double[] sines;

    // These are anm and bnm of the recursion.
    private final double[] anm;
    private final double[] bnm;

    /**
     * Creates a field from copies of the coefficients.
     *
     * @param gmM3PerS2 the model's GM, in m³/s²
     * @param radiusM its reference radius R, in metres
     * @param degree the highest degree to use, from 0 to {@link #MAX_DEGREE}, which is not checked
     * @param cosines the fully normalised Cnm, each at its {@link #index}. C00 must be among them, and is normally 1
     * @param sines the fully normalised Snm, likewise
     */
    public GravityField(double gmM3PerS2, double radiusM, int degree, double[] cosines, double[] sines) {
        this.gmM3PerS2 = gmM3PerS2;
        this.radiusM = radiusM;
        this.degree = degree;
        int size = index(degree, degree) + 1;
        this.cosines = Arrays.copyOf(cosines, size);
        this.sines = Arrays.copyOf(sines, size);
        anm = new double[size];
        bnm = new double[size];
        for (int n = 1; n <= degree; n++) {
            for (int m = 0; m < n; m++) {
                double product = (double) (n - m) * (n + m);
                anm[index(n, m)] = Math.sqrt((2.0 * n - 1) * (2 * n + 1) / product);
                bnm[index(n, m)] =
                        Math.sqrt((2.0 * n + 1) * (n + m - 1) * (n - m - 1) / (product * Math.abs(2 * n - 3)));
            }
        }
    }

    /**
     * {@return the position of a coefficient in its array}
     *
     * @param degree n, 0 or more
     * @param order m, from 0 to n
     */
    public static int index(int degree, int order) {
        return degree * (degree + 1) / 2 + order;
    }

    @Override
    public double m2PerS2(double xM, double yM, double zM) {
        double distanceM = Math.sqrt(xM * xM + yM * yM + zM * zM);
        double ratio = radiusM / distanceM;
        double sinLat = zM / distanceM;
        double cosLat = Math.hypot(xM, yM) / distanceM;
        double longitude = Math.atan2(yM, xM);
        double sum = 0;
        // Each Legendre function carries its factor ratio^n along.
        double sectoral = 1;
        for (int m = 0; m <= degree; m++) {
            double cos = Math.cos(m * longitude);
            double sin = Math.sin(m * longitude);
            double legendre = sectoral;
            double previous = 0;
            for (int n = m; n <= degree; n++) {
                int at = index(n, m);
                if (n > m) {
                    double next = ratio * (anm[at] * sinLat * legendre - bnm[at] * ratio * previous);
                    previous = legendre;
                    legendre = next;
                }
                sum += legendre * (cosines[at] * cos + sines[at] * sin);
            }
            sectoral *= ratio * cosLat * Math.sqrt(m == 0 ? 3 : (2.0 * m + 3) / (2 * m + 2));
        }
        return gmM3PerS2 / distanceM * sum;
    }
}
