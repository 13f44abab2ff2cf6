package org.taud.models.clock;

import java.util.Arrays;

/**
 * A Kalman filter of a clock's phase x, in seconds, and its free-running fractional frequency y. Three more states, w1
 * to w3, stand for the reference's wander. Without them the filter would attribute that wander to the clock, reject
 * good readings, and claim an accuracy of picoseconds.
 *
 * <p>The clock is the two-state model of Zucca and Tavella (2005), whose Allan variance is q1/τ + q2 τ/3. The wander
 * states are taud's own: each is a first-order Gauss-Markov process with a variance σ² and a correlation time T. Over a
 * step dt, under a known frequency correction u:
 *
 * <pre>
 * x  = x + (y + u) dt        Q(x,x) = q1 dt + q2 dt³/3
 * y  = y                     Q(x,y) = q2 dt²/2,   Q(y,y) = q2 dt
 * wi = wi exp(-dt/Ti)        Q(wi,wi) = σi² (1 - exp(-2 dt/Ti))
 * reading z = x + w1 + w2 + w3 + white noise of variance R,   so H = (1, 0, 1, 1, 1)
 * </pre>
 *
 * <p>{@link ClockModel} gives q1, q2, σ1 and T1, and {@link Jitter} gives R. With P the covariance and g the gate in
 * standard deviations, a reading must pass the innovation test before the standard update:
 *
 * <pre>
 * v = z - H·state,   S = H P Hᵀ + R,   accepted if v² ≤ g² S
 * K = P Hᵀ/S,   state = state + K v,   P = P - K H P
 * </pre>
 *
 * <p>If the innovations are biased, or |w1| exceeds 4 σ1, the filter assumes a step of the clock's frequency: see
 * {@link #moveWanderToPhase}.
 */
final class ClockFilter {
    private static final int PHASE = 0;
    private static final int FREQUENCY = 1;
    private static final int SLOW = 2;
    private static final int MIDDLE = 3;
    private static final int FAST = 4;
    private static final int STATES = 5;

    // These were fitted to 67 hours of a GPS pulse against a maser. The slow wander is the model's, and the middle one
    // scales with it. The fast wander is the receiver's own, and scales with its white noise.
    private static final double MIDDLE_OVER_SLOW_VARIANCE = 0.07;
    private static final double MIDDLE_TIME_S = 400;
    private static final double FAST_OVER_WHITE_VARIANCE = 2;
    private static final double FAST_TIME_S = 15;

    private static final double MAX_WANDER_SIGMAS = 4;

    // Biased innovations add this much uncertainty to phase and frequency, in standard deviations of an innovation.
    private static final double BIAS_PHASE_SIGMAS = 5;
    private static final double BIAS_FREQUENCY_SIGMAS_PER_S = 20.0 / InnovationMonitor.READINGS;

    /** This is wide enough for any crystal. */
    private static final double UNKNOWN_FREQUENCY_VARIANCE = 1e-4 * 1e-4;

    private final ClockModel model;
    private final Jitter jitter;
    private final double[] state = new double[STATES];
    private final double[][] covariance = new double[STATES][STATES];

    /** This is P Hᵀ, the covariance of each state with the measurement. It is a field so that no update allocates. */
    private final double[] crossCovariance = new double[STATES];

    private final InnovationMonitor innovations = new InnovationMonitor();

    /** The filter's time is this far behind the latest that it has reached. */
    private double behindS;

    ClockFilter(ClockModel model, Jitter jitter) {
        this.model = model;
        this.jitter = jitter;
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

    ClockFilter copyFrom(ClockFilter other) {
        for (int i = 0; i < STATES; i++) {
            state[i] = other.state[i];
            for (int j = 0; j < STATES; j++) {
                covariance[i][j] = other.covariance[i][j];
            }
        }
        behindS = other.behindS;
        return this;
    }

    /** Sets the phase from this reading alone, and keeps what is known of the frequency. */
    void setPhase(double readingS, double varianceS2) {
        state[PHASE] = readingS - sumOfWander(state);
        for (int i = FREQUENCY; i < STATES; i++) {
            setCovariance(PHASE, i, -sumOfWander(covariance[i]));
        }
        covariance[PHASE][PHASE] = varianceS2 - sumOfWander(covariance[PHASE]);
    }

    /** Applies a change that is known exactly, so the covariance stays as it is. */
    void shiftFrequency(double change) {
        state[FREQUENCY] += change;
    }

    /**
     * Makes the time update under the correction {@code steer}. Readings come a little out of order, so {@code dtS} may
     * be negative.
     */
    void predict(double dtS, double steer) {
        state[PHASE] += (state[FREQUENCY] + steer) * dtS;
        for (int i = 0; i < STATES; i++) {
            covariance[PHASE][i] += dtS * covariance[FREQUENCY][i];
        }
        for (double[] row : covariance) {
            row[PHASE] += dtS * row[FREQUENCY];
        }
        // Process noise is added only once for each span of time, however often the filter crosses it.
        double newS = Math.max(0, dtS - behindS);
        behindS = Math.max(0, behindS - dtS);
        double walk = model.frequencyDiffusionPerS() * newS;
        covariance[PHASE][PHASE] += model.phaseDiffusionS() * newS + walk * newS * newS / 3;
        setCovariance(PHASE, FREQUENCY, covariance[PHASE][FREQUENCY] + walk * newS / 2);
        covariance[FREQUENCY][FREQUENCY] += walk;
        predictWander(SLOW, Math.exp(-newS / model.referenceWanderTimeS()), slowVarianceS2());
        predictWander(MIDDLE, Math.exp(-newS / MIDDLE_TIME_S), MIDDLE_OVER_SLOW_VARIANCE * slowVarianceS2());
        predictWander(FAST, Math.exp(-newS / FAST_TIME_S), fastVarianceS2());
    }

    /** Makes the measurement update and returns true, unless the reading fails the innovation test. */
    boolean update(double readingS, double varianceS2, double gateSigmas) {
        for (int i = 0; i < STATES; i++) {
            crossCovariance[i] = covariance[i][PHASE] + sumOfWander(covariance[i]);
        }
        double innovationS = readingS - state[PHASE] - sumOfWander(state);
        double innovationVarianceS2 = crossCovariance[PHASE] + sumOfWander(crossCovariance) + varianceS2;
        if (innovationS * innovationS > gateSigmas * gateSigmas * innovationVarianceS2) {
            return false;
        }
        correct(innovationS, innovationVarianceS2);
        if (innovations.addAndTest(innovationS / Math.sqrt(innovationVarianceS2))) {
            covariance[PHASE][PHASE] += BIAS_PHASE_SIGMAS * BIAS_PHASE_SIGMAS * innovationVarianceS2;
            covariance[FREQUENCY][FREQUENCY] +=
                    BIAS_FREQUENCY_SIGMAS_PER_S * BIAS_FREQUENCY_SIGMAS_PER_S * innovationVarianceS2;
            moveWanderToPhase();
        } else if (state[SLOW] * state[SLOW] > MAX_WANDER_SIGMAS * MAX_WANDER_SIGMAS * slowVarianceS2()) {
            moveWanderToPhase();
        }
        return true;
    }

    /** Makes a measurement update with an independent estimate of the frequency. */
    void updateFrequency(double frequency, double variance) {
        for (int i = 0; i < STATES; i++) {
            crossCovariance[i] = covariance[i][FREQUENCY];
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

    /**
     * Handles a small step of the clock's frequency. It passes the gate, so the phase that it has built up was
     * estimated as wander. That phase moves to the clock, and the frequency's variance grows enough to explain it.
     */
    private void moveWanderToPhase() {
        double wanderS = state[SLOW] + state[MIDDLE];
        state[PHASE] += wanderS;
        state[SLOW] = 0;
        state[MIDDLE] = 0;
        covariance[FREQUENCY][FREQUENCY] += wanderS * wanderS / (MIDDLE_TIME_S * MIDDLE_TIME_S);
    }

    private void correct(double innovation, double innovationVariance) {
        for (int i = 0; i < STATES; i++) {
            double gain = crossCovariance[i] / innovationVariance;
            state[i] += gain * innovation;
            for (int j = i; j < STATES; j++) {
                setCovariance(i, j, covariance[i][j] - gain * crossCovariance[j]);
            }
        }
    }

    private static double sumOfWander(double[] byState) {
        return byState[SLOW] + byState[MIDDLE] + byState[FAST];
    }

    private double slowVarianceS2() {
        return model.referenceWanderS() * model.referenceWanderS();
    }

    /** Makes the time update of one Gauss-Markov state, where {@code decay} is exp(-dt/T). */
    private void predictWander(int wander, double decay, double varianceS2) {
        state[wander] *= decay;
        for (int i = 0; i < STATES; i++) {
            covariance[wander][i] *= decay;
            covariance[i][wander] *= decay;
        }
        covariance[wander][wander] += varianceS2 * (1 - decay * decay);
    }

    private double fastVarianceS2() {
        return FAST_OVER_WHITE_VARIANCE * jitter.varianceS2();
    }

    private void setCovariance(int i, int j, double value) {
        covariance[i][j] = value;
        covariance[j][i] = value;
    }
}
