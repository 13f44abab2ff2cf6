package org.taud.models.clock;

import java.util.Arrays;

/**
 * A Kalman filter of a clock's phase and free-running frequency. Two more states stand for the reference's
 * wander: without them the filter would take it for the clock's, refuse good readings, and claim picoseconds.
 */
final class ClockFilter {
    private static final int PHASE = 0;
    private static final int FREQUENCY = 1;
    private static final int SLOW = 2;
    private static final int FAST = 3;
    private static final int STATES = 4;

    // First-order Gauss-Markov processes, fitted to 67 hours of a GPS pulse against a maser. The slow one is the sky's;
    // the fast one is the receiver's own, and goes with its white noise.
    private static final double SLOW_VARIANCE_S2 = 10.5e-9 * 10.5e-9;
    private static final double SLOW_TIME_S = 10_000;
    private static final double FAST_OVER_WHITE_VARIANCE = 2;
    private static final double FAST_TIME_S = 15;

    /** Wide enough for any crystal. */
    private static final double UNKNOWN_FREQUENCY_VARIANCE = 1e-4 * 1e-4;

    private final ClockKind kind;
    private final Jitter white;
    private final double[] state = new double[STATES];
    private final double[][] covariance = new double[STATES][STATES];
    private final double[] withReading = new double[STATES];
    private double behindS;

    ClockFilter(ClockKind kind, Jitter white) {
        this.kind = kind;
        this.white = white;
        forgetAll();
    }

    void forgetAll() {
        Arrays.fill(state, 0);
        for (double[] row : covariance) {
            Arrays.fill(row, 0);
        }
        covariance[FREQUENCY][FREQUENCY] = UNKNOWN_FREQUENCY_VARIANCE;
        covariance[SLOW][SLOW] = SLOW_VARIANCE_S2;
        covariance[FAST][FAST] = fastVarianceS2();
    }

    /** Takes the phase from this reading alone, and keeps what is known of the frequency. */
    void setPhase(double readingS, double varianceS2) {
        state[PHASE] = readingS - state[SLOW] - state[FAST];
        for (int i = FREQUENCY; i < STATES; i++) {
            setCovariance(PHASE, i, -covariance[SLOW][i] - covariance[FAST][i]);
        }
        covariance[PHASE][PHASE] = varianceS2 - covariance[PHASE][SLOW] - covariance[PHASE][FAST];
    }

    /** A change that is known, not estimated. */
    void shiftFrequency(double change) {
        state[FREQUENCY] += change;
    }

    /** Moves on by {@code dtS} under {@code steer}. Readings come a little out of order, so it may be negative. */
    void predict(double dtS, double steer) {

        state[PHASE] += (state[FREQUENCY] + steer) * dtS;

        for (int i = 0; i < STATES; i++) {
            covariance[PHASE][i] += dtS * covariance[FREQUENCY][i];
        }
        for (double[] row : covariance) {
            row[PHASE] += dtS * row[FREQUENCY];
        }
        // Noise is added once for each stretch of time, however often it is crossed.
        double newS = Math.max(0, dtS - behindS);
        behindS = Math.max(0, behindS - dtS);
        double walk = kind.frequencyDiffusionPerS * newS;
        covariance[PHASE][PHASE] += kind.phaseDiffusionS * newS + walk * newS * newS / 3;
        setCovariance(PHASE, FREQUENCY, covariance[PHASE][FREQUENCY] + walk * newS / 2);
        covariance[FREQUENCY][FREQUENCY] += walk;
        relax(SLOW, Math.exp(-newS / SLOW_TIME_S), SLOW_VARIANCE_S2);
        relax(FAST, Math.exp(-newS / FAST_TIME_S), fastVarianceS2());
    }

    /** Uses the reading unless it lies over {@code gateSigmas} from the prediction. */
    boolean update(double readingS, double varianceS2, double gateSigmas) {
        for (int i = 0; i < STATES; i++) {
            withReading[i] = covariance[i][PHASE] + covariance[i][SLOW] + covariance[i][FAST];
        }
        double innovationS = readingS - state[PHASE] - state[SLOW] - state[FAST];
        double expectedS2 = withReading[PHASE] + withReading[SLOW] + withReading[FAST] + varianceS2;
        if (innovationS * innovationS > gateSigmas * gateSigmas * expectedS2) {
            return false;
        }
        for (int i = 0; i < STATES; i++) {
            double gain = withReading[i] / expectedS2;
            state[i] += gain * innovationS;
            for (int j = i; j < STATES; j++) {
                setCovariance(i, j, covariance[i][j] - gain * withReading[j]);
            }
        }
        return true;
    }

    double phaseS() {
        return state[PHASE];
    }

    double frequency() {
        return state[FREQUENCY];
    }

    double phaseSigmaS() {
        return Math.sqrt(covariance[PHASE][PHASE]);
    }

    double frequencySigma() {
        return Math.sqrt(covariance[FREQUENCY][FREQUENCY]);
    }

    private void relax(int wander, double kept, double varianceS2) {
        state[wander] *= kept;
        for (int i = 0; i < STATES; i++) {
            covariance[wander][i] *= kept;
            covariance[i][wander] *= kept;
        }
        covariance[wander][wander] += varianceS2 * (1 - kept * kept);
    }

    private double fastVarianceS2() {
        return FAST_OVER_WHITE_VARIANCE * white.varianceS2();
    }

    private void setCovariance(int i, int j, double value) {
        covariance[i][j] = value;
        covariance[j][i] = value;
    }
}
