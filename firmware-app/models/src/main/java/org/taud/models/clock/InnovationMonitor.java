package org.taud.models.clock;

/**
 * Notices readings that each pass the gate but keep falling on one side of the prediction, as after a step of
 * frequency. How far they usually do so is learned, since each receiver wanders in its own way.
 */
final class InnovationMonitor {
    /** About this many readings are summed. */
    static final int READINGS = 200;

    private static final double KEPT = 1 - 1.0 / READINGS;
    private static final double ALARM_TIMES_USUAL = 6;
    private static final int DEFAULT_OVER_READINGS = 20_000;

    /** A filter whose model is exact has 1, and the recorded receiver about 1.5. */
    private static final double MIN_MEAN_SQUARE = 2;

    private double sum;

    // A wide first guess, so that an unknown receiver raises no alarm.
    private double meanSquare = 9;
    private int weight = 1000;

    /** Takes an innovation over its standard deviation. Returns true, and begins anew, if the fit has been lost. */
    boolean addAndTest(double sigmas) {
        sum = KEPT * sum + Math.sqrt(1 - KEPT * KEPT) * sigmas;
        weight = Math.min(weight + 1, DEFAULT_OVER_READINGS);
        meanSquare += (sum * sum - meanSquare) / weight;
        boolean isLost = Math.abs(sum) > ALARM_TIMES_USUAL * Math.sqrt(Math.max(MIN_MEAN_SQUARE, meanSquare));
        if (isLost) {
            reset();
        }
        return isLost;
    }

    void reset() {
        sum = 0;
    }
}
