package org.taud.models.clock;

import java.util.Arrays;

/**
 * A Kalman filter of a clock's phase and free-running frequency. A third state stands for the slow wander of the
 * reference: without it the filter would take that wander for the clock's, and claim picoseconds that it has not got.
 */
final class ClockFilter {
    private static final int PHASE = 0;
    private static final int FREQUENCY = 1;
    private static final int WANDER = 2;
    private static final int STATES = 3;

    // A single-frequency timing receiver, as a first-order Gauss-Markov process.
    private static final double WANDER_VARIANCE_S2 = 12e-9 * 12e-9;
    private static final double WANDER_TIME_S = 3000;

    /** Wide enough for any crystal. */
    private static final double UNKNOWN_FREQUENCY_VARIANCE = 1e-4 * 1e-4;

    private final ClockKind kind;
    private final double[] state = new double[STATES];
    private final double[][] covariance = new double[STATES][STATES];
    private final double[] withReading = new double[STATES];

    ClockFilter(ClockKind kind) {
        this.kind = kind;
        forgetAll();
    }

    void forgetAll() {
        Arrays.fill(state, 0);
        for (double[] row : covariance) {
            Arrays.fill(row, 0);
        }
        covariance[FREQUENCY][FREQUENCY] = UNKNOWN_FREQUENCY_VARIANCE;
        covariance[WANDER][WANDER] = WANDER_VARIANCE_S2;
    }

    /** Takes the phase from this reading alone, and keeps what is known of the frequency. */
    void setPhase(double readingS, double varianceS2) {
        state[PHASE] = readingS - state[WANDER];
        setCovariance(PHASE, FREQUENCY, -covariance[WANDER][FREQUENCY]);
        setCovariance(PHASE, WANDER, -covariance[WANDER][WANDER]);
        covariance[PHASE][PHASE] = varianceS2 + covariance[WANDER][WANDER];
    }

    /** A change that is known, not estimated. */
    void shiftFrequency(double change) {
        state[FREQUENCY] += change;
    }

    /** Moves on by {@code dtS} under {@code steer}. A small step back, for readings out of order, adds no noise. */
    void predict(double dtS, double steer) {
        double kept = Math.exp(-dtS / WANDER_TIME_S);
        state[PHASE] += (state[FREQUENCY] + steer) * dtS;
        state[WANDER] *= kept;
        for (int i = 0; i < STATES; i++) {
            covariance[PHASE][i] += dtS * covariance[FREQUENCY][i];
            covariance[WANDER][i] *= kept;
        }
        for (double[] row : covariance) {
            row[PHASE] += dtS * row[FREQUENCY];
            row[WANDER] *= kept;
        }
        if (dtS > 0) {
            double walk = kind.frequencyDiffusionPerS * dtS;
            covariance[PHASE][PHASE] += kind.phaseDiffusionS * dtS + walk * dtS * dtS / 3;
            setCovariance(PHASE, FREQUENCY, covariance[PHASE][FREQUENCY] + walk * dtS / 2);
            covariance[FREQUENCY][FREQUENCY] += walk;
            covariance[WANDER][WANDER] += WANDER_VARIANCE_S2 * (1 - kept * kept);
        }
    }

    /** Uses the reading unless it lies over {@code gateSigmas} from the prediction. */
    boolean update(double readingS, double varianceS2, double gateSigmas) {
        for (int i = 0; i < STATES; i++) {
            withReading[i] = covariance[i][PHASE] + covariance[i][WANDER];
        }
        double innovationS = readingS - state[PHASE] - state[WANDER];
        double expectedS2 = withReading[PHASE] + withReading[WANDER] + varianceS2;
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

    private void setCovariance(int i, int j, double value) {
        covariance[i][j] = value;
        covariance[j][i] = value;
    }
}
