package org.taud.models.clock;

/**
 * Tests a Kalman filter's innovations for a bias. After a small step of frequency, each reading passes the gate, but
 * they keep falling on one side of the prediction. The test is taud's own. With z an innovation over its standard
 * deviation, it keeps an exponentially weighted sum, whose variance is 1 if the innovations are white:
 *
 * <pre>
 * s = λ s + √(1 - λ²) z,    λ = 1 - 1/200
 * </pre>
 *
 * <p>It reports a bias when |s| exceeds 6 times its own rms. That rms is learned, since each receiver wanders in its
 * own way.
 */
final class InnovationMonitor {
    /** The sum covers about this many readings. */
    static final int READINGS = 200;

    private static final double FORGETTING_FACTOR = 1 - 1.0 / READINGS;
    private static final double THRESHOLD_TIMES_RMS = 6;
    private static final int RMS_WINDOW_READINGS = 20_000;

    /** The mean square of the sum is 1 if the filter's model is exact, and about 1.5 for the recorded receiver. */
    private static final double MIN_MEAN_SQUARE = 2;

    private double sum;

    // The first guess is wide, so that an unknown receiver raises no alarm.
    private double meanSquare = 9;
    private int weight = 1000;

    /** Adds an innovation over its standard deviation. If they are now biased, it returns true and clears the sum. */
    boolean addAndTest(double normalisedInnovation) {
        sum = FORGETTING_FACTOR * sum + Math.sqrt(1 - FORGETTING_FACTOR * FORGETTING_FACTOR) * normalisedInnovation;
        weight = Math.min(weight + 1, RMS_WINDOW_READINGS);
        meanSquare += (sum * sum - meanSquare) / weight;
        boolean isBiased = Math.abs(sum) > THRESHOLD_TIMES_RMS * Math.sqrt(Math.max(MIN_MEAN_SQUARE, meanSquare));
        if (isBiased) {
            reset();
        }
        return isBiased;
    }

    void reset() {
        sum = 0;
    }
}
