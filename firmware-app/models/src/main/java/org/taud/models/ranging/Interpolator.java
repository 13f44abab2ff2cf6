package org.taud.models.ranging;

/** Lagrange's polynomial through an ephemeris, in Newton's form: that is worked out once for each step of the table. */
final class Interpolator {
    private static final int POINTS = Ephemeris.POINTS;

    double xM;
    double yM;
    double zM;

    private final Ephemeris ephemeris;
    private final double[] nodesS = new double[POINTS];
    private final double[] x = new double[POINTS];
    private final double[] y = new double[POINTS];
    private final double[] z = new double[POINTS];
    private double validFromS = Double.POSITIVE_INFINITY;
    private double validUntilS = Double.NEGATIVE_INFINITY;

    Interpolator(Ephemeris ephemeris) {
        this.ephemeris = ephemeris;
    }

    void moveTo(double timeS) {
        if (timeS < validFromS || timeS >= validUntilS) {
            fit(ephemeris.windowAt(timeS));
        }
        xM = 0;
        yM = 0;
        zM = 0;
        for (int i = POINTS - 1; i >= 0; i--) {
            double sinceNodeS = timeS - nodesS[i];
            xM = xM * sinceNodeS + x[i];
            yM = yM * sinceNodeS + y[i];
            zM = zM * sinceNodeS + z[i];
        }
    }

    private void fit(int first) {
        for (int i = 0; i < POINTS; i++) {
            nodesS[i] = ephemeris.seconds(first + i);
        }
        divideDifferences(first, 0, x);
        divideDifferences(first, 1, y);
        divideDifferences(first, 2, z);
        validFromS = first == 0 ? Double.NEGATIVE_INFINITY : nodesS[POINTS / 2 - 1];
        validUntilS = first + POINTS == ephemeris.size() ? Double.POSITIVE_INFINITY : nodesS[POINTS / 2];
    }

    private void divideDifferences(int first, int axis, double[] into) {
        for (int i = 0; i < POINTS; i++) {
            into[i] = ephemeris.coordinateM(first + i, axis);
        }
        for (int order = 1; order < POINTS; order++) {
            for (int i = POINTS - 1; i >= order; i--) {
                into[i] = (into[i] - into[i - 1]) / (nodesS[i] - nodesS[i - order]);
            }
        }
    }
}
