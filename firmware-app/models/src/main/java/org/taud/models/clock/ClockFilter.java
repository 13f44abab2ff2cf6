package org.taud.models.clock;

import java.util.Arrays;

/**
 * A Kalman filter of a clock's phase and free-running frequency. Three more states stand for the reference's
 * wander: without them the filter would take it for the clock's, refuse good readings, and claim picoseconds.
 */
final class ClockFilter {
    private static final int PHASE = 0;
    private static final int FREQUENCY = 1;
    private static final int SLOW = 2;
    private static final int MIDDLE = 3;
    private static final int FAST = 4;
    private static final int STATES = 5;

    // First-order Gauss-Markov processes, fitted to 67 hours of a GPS pulse against a maser.
    // The slow one is the model's, and the middle one goes with it.
    // The fast one is the receiver's own, and goes with its white noise.
    private static final double MIDDLE_OVER_SLOW_VARIANCE = 0.07;
    private static final double MIDDLE_TIME_S = 400;
    private static final double FAST_OVER_WHITE_VARIANCE = 2;
    private static final double FAST_TIME_S = 15;

    private static final double MAX_WANDER_SIGMAS = 4;

    // How far phase and frequency are doubted once the fit is lost, in a reading's standard deviations.
    private static final double LOST_PHASE_SIGMAS = 5;
    private static final double LOST_FREQUENCY_SIGMAS_PER_S = 20.0 / InnovationMonitor.READINGS;

    /** Wide enough for any crystal. */
    private static final double UNKNOWN_FREQUENCY_VARIANCE = 1e-4 * 1e-4;

    private final ClockModel model;
    private final Jitter white;
    private final double[] state = new double[STATES];
    private final double[][] covariance = new double[STATES][STATES];
    private final double[] withReading = new double[STATES];
    private final InnovationMonitor innovations = new InnovationMonitor();
    private double behindS;

    ClockFilter(ClockModel model, Jitter white) {
        this.model = model;
        this.white = white;
        reset();
    }

    void reset() {
        innovations.reset();
        Arrays.fill(state, 0);
        for (double[] row : covariance) {
            Arrays.fill(row, 0);
        }
        covariance[FREQUENCY][FREQUENCY] = UNKNOWN_FREQUENCY_VARIANCE;
        covariance[SLOW][SLOW] = slowVarianceS2();
        covariance[MIDDLE][MIDDLE] = MIDDLE_OVER_SLOW_VARIANCE * slowVarianceS2();
        covariance[FAST][FAST] = fastVarianceS2();
    }

    ClockFilter copy(ClockFilter other) {
        for (int i = 0; i < STATES; i++) {
            state[i] = other.state[i];
            for (int j = 0; j < STATES; j++) {
                covariance[i][j] = other.covariance[i][j];
            }
        }
        behindS = other.behindS;
        return this;
    }

    /** Takes the phase from this reading alone, and keeps what is known of the frequency. */
    void setPhase(double readingS, double varianceS2) {
        state[PHASE] = readingS - wander(state);
        for (int i = FREQUENCY; i < STATES; i++) {
            setCovariance(PHASE, i, -wander(covariance[i]));
        }
        covariance[PHASE][PHASE] = varianceS2 - wander(covariance[PHASE]);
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
        double walk = model.frequencyDiffusionPerS() * newS;
        covariance[PHASE][PHASE] += model.phaseDiffusionS() * newS + walk * newS * newS / 3;
        setCovariance(PHASE, FREQUENCY, covariance[PHASE][FREQUENCY] + walk * newS / 2);
        covariance[FREQUENCY][FREQUENCY] += walk;
        relax(SLOW, Math.exp(-newS / model.referenceWanderTimeS()), slowVarianceS2());
        relax(MIDDLE, Math.exp(-newS / MIDDLE_TIME_S), MIDDLE_OVER_SLOW_VARIANCE * slowVarianceS2());
        relax(FAST, Math.exp(-newS / FAST_TIME_S), fastVarianceS2());
    }

    /** Uses the reading unless it lies over {@code gateSigmas} from the prediction. */
    boolean update(double readingS, double varianceS2, double gateSigmas) {
        for (int i = 0; i < STATES; i++) {
            withReading[i] = covariance[i][PHASE] + wander(covariance[i]);
        }
        double innovationS = readingS - state[PHASE] - wander(state);
        double expectedS2 = withReading[PHASE] + wander(withReading) + varianceS2;
        if (innovationS * innovationS > gateSigmas * gateSigmas * expectedS2) {
            return false;
        }
        correct(innovationS, expectedS2);
        if (innovations.addAndTest(innovationS / Math.sqrt(expectedS2))) {
            covariance[PHASE][PHASE] += LOST_PHASE_SIGMAS * LOST_PHASE_SIGMAS * expectedS2;
            covariance[FREQUENCY][FREQUENCY] += LOST_FREQUENCY_SIGMAS_PER_S * LOST_FREQUENCY_SIGMAS_PER_S * expectedS2;
            moveWanderToPhase();
        } else if (state[SLOW] * state[SLOW] > MAX_WANDER_SIGMAS * MAX_WANDER_SIGMAS * slowVarianceS2()) {
            moveWanderToPhase();
        }
        return true;
    }

    /** Takes in what is known of the frequency from elsewhere. */
    void updateFrequency(double frequency, double variance) {
        for (int i = 0; i < STATES; i++) {
            withReading[i] = covariance[i][FREQUENCY];
        }
        correct(frequency - state[FREQUENCY], covariance[FREQUENCY][FREQUENCY] + variance);
    }

    double phaseS() {
        return state[PHASE];
    }

    double frequency() {
        return state[FREQUENCY];
    }

    double phaseVarianceS2() {
        return covariance[PHASE][PHASE];
    }

    double frequencyVariance() {
        return covariance[FREQUENCY][FREQUENCY];
    }

    /** A small step of frequency passes the gate, so what it has added so far was taken for the wander. */
    private void moveWanderToPhase() {
        double strayedS = state[SLOW] + state[MIDDLE];
        state[PHASE] += strayedS;
        state[SLOW] = 0;
        state[MIDDLE] = 0;
        covariance[FREQUENCY][FREQUENCY] += strayedS * strayedS / (MIDDLE_TIME_S * MIDDLE_TIME_S);
    }

    private void correct(double innovation, double expectedVariance) {
        for (int i = 0; i < STATES; i++) {
            double gain = withReading[i] / expectedVariance;
            state[i] += gain * innovation;
            for (int j = i; j < STATES; j++) {
                setCovariance(i, j, covariance[i][j] - gain * withReading[j]);
            }
        }
    }

    private static double wander(double[] byState) {
        return byState[SLOW] + byState[MIDDLE] + byState[FAST];
    }

    private double slowVarianceS2() {
        return model.referenceWanderS() * model.referenceWanderS();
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
