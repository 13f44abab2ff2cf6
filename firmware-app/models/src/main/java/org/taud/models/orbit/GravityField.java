package org.taud.models.orbit;

import java.util.Arrays;

/** A potential in fully normalised spherical harmonics. */
public final class GravityField implements Potential {
    /** Beyond it the plain recursion would need scaling, and a clock in orbit sees nothing of such detail. */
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

    // The factors of the recursion in degree: Holmes and Featherstone (2002), eq. 11 and 12.
    private final double[] ofPrevious;
    private final double[] ofSecondPrevious;

    /** The coefficients are at {@link #index}. */
    public GravityField(double gmM3PerS2, double radiusM, int degree, double[] cosines, double[] sines) {
        this.gmM3PerS2 = gmM3PerS2;
        this.radiusM = radiusM;
        this.degree = degree;
        int size = index(degree, degree) + 1;
        this.cosines = Arrays.copyOf(cosines, size);
        this.sines = Arrays.copyOf(sines, size);
        ofPrevious = new double[size];
        ofSecondPrevious = new double[size];
        for (int n = 1; n <= degree; n++) {
            for (int m = 0; m < n; m++) {
                double product = (double) (n - m) * (n + m);
                ofPrevious[index(n, m)] = Math.sqrt((2.0 * n - 1) * (2 * n + 1) / product);
                ofSecondPrevious[index(n, m)] =
                        Math.sqrt((2.0 * n + 1) * (n + m - 1) * (n - m - 1) / (product * Math.abs(2 * n - 3)));
            }
        }
    }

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
                    double next =
                            ratio * (ofPrevious[at] * sinLat * legendre - ofSecondPrevious[at] * ratio * previous);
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
