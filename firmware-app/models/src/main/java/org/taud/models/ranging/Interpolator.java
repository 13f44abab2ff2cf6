package org.taud.models.ranging;

import org.taud.models.math.Polynomial;

/** Lagrange's polynomial through an ephemeris. It is worked out once for each step of the table. */
final class Interpolator {
    private static final int POINTS = Ephemeris.POINTS;

    double xM;
    double yM;
    double zM;

    private final Ephemeris ephemeris;
    private final Polynomial x = new Polynomial(POINTS);
    private final Polynomial y = new Polynomial(POINTS);
    private final Polynomial z = new Polynomial(POINTS);
    private double validFromS = Double.POSITIVE_INFINITY;
    private double validUntilS = Double.NEGATIVE_INFINITY;

    Interpolator(Ephemeris ephemeris) {
        this.ephemeris = ephemeris;
    }

    void moveTo(double timeS) {
        if (timeS < validFromS || timeS >= validUntilS) {
            int first = ephemeris.windowAt(timeS);
            fit(x, first, 0);
            fit(y, first, 1);
            fit(z, first, 2);
            validFromS = first == 0 ? Double.NEGATIVE_INFINITY : ephemeris.seconds(first + POINTS / 2 - 1);
            validUntilS = first + POINTS == ephemeris.size()
                    ? Double.POSITIVE_INFINITY
                    : ephemeris.seconds(first + POINTS / 2);
        }
        xM = x.value(timeS);
        yM = y.value(timeS);
        zM = z.value(timeS);
    }

    private void fit(Polynomial polynomial, int first, int axis) {
        polynomial.clear();
        for (int i = first; i < first + POINTS; i++) {
            polynomial.add(ephemeris.seconds(i), ephemeris.coordinateM(i, axis));
        }
    }
}
