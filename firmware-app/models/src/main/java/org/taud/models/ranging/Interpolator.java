package org.taud.models.ranging;

import org.taud.models.math.Polynomial;

/** Interpolates an ephemeris by a Lagrange polynomial, which is fitted once for each step of the table. */
final class Interpolator {
    private static final int POINTS = Ephemeris.POINTS;

    double xM;
    double yM;
    double zM;

    private final Ephemeris ephemeris;
    private final Polynomial polynomial = new Polynomial(POINTS);
    private final double[] x = new double[POINTS];
    private final double[] y = new double[POINTS];
    private final double[] z = new double[POINTS];
    private double originS;
    private double validFromS = Double.POSITIVE_INFINITY;
    private double validUntilS = Double.NEGATIVE_INFINITY;
    private double t;

    Interpolator(Ephemeris ephemeris) {
        this.ephemeris = ephemeris;
    }

    void moveTo(double timeS) {
        if (timeS < validFromS || timeS >= validUntilS) {
            fit(ephemeris.windowAt(timeS));
        }
        t = timeS - originS;
        xM = value(x);
        yM = value(y);
        zM = value(z);
    }

    /** Returns the scalar product of the velocity with a vector. */
    double velocityDot(double alongX, double alongY, double alongZ) {
        return alongX * slope(x) + alongY * slope(y) + alongZ * slope(z);
    }

    // The next two methods use Estrin's scheme, whose terms a processor can evaluate in parallel.

    private double value(double[] c) {
        double t2 = t * t;
        double high = c[6] + c[7] * t + t2 * (c[8] + c[9] * t);
        return c[0] + (c[1] * t + t2 * (c[2] + c[3] * t) + t2 * t2 * (c[4] + c[5] * t + t2 * high));
    }

    private double slope(double[] c) {
        double t2 = t * t;
        double high = 7 * c[7] + 8 * c[8] * t + t2 * 9 * c[9];
        return c[1] + 2 * c[2] * t + t2 * (3 * c[3] + 4 * c[4] * t) + t2 * t2 * (5 * c[5] + 6 * c[6] * t + t2 * high);
    }

    private void fit(int first) {
        originS = ephemeris.seconds(first + POINTS / 2 - 1);
        validFromS = first == 0 ? Double.NEGATIVE_INFINITY : originS;
        validUntilS =
                first + POINTS == ephemeris.size() ? Double.POSITIVE_INFINITY : ephemeris.seconds(first + POINTS / 2);
        fit(first, 0, x);
        fit(first, 1, y);
        fit(first, 2, z);
    }

    /** The points are added from the middle outwards, which keeps the rounding small. */
    private void fit(int first, int axis, double[] powers) {
        polynomial.clear();
        for (int n = 0; n < POINTS; n++) {
            int i = first + POINTS / 2 - 1 + (n % 2 == 0 ? -n / 2 : (n + 1) / 2);
            polynomial.add(ephemeris.seconds(i) - originS, ephemeris.coordinateM(i, axis));
        }
        polynomial.expand(powers);
    }
}
