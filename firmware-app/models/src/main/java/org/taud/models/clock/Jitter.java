package org.taud.models.clock;

/**
 * Estimates the white phase noise of readings that come a second apart. Their second differences are free of the
 * clock's offset and frequency, and have 6 times the noise's variance. The estimate is a running mean over about 100 of
 * them. Not thread-safe.
 */
public final class Jitter {
    private static final int GUESS_WEIGHT = 4;
    private static final int WINDOW = 100;

    /**
     * Each term is clipped, so that one outlier does not widen an innovation gate for minutes. A noisy source still
     * raises the estimate quickly.
     */
    private static final double CLIP_AT_VARIANCES = 16;

    /** No receiver's pulse is quieter than this, and a Kalman filter needs a measurement variance above 0. */
    private static final double MIN_VARIANCE_S2 = 0.5e-9 * 0.5e-9;

    private double varianceS2;
    private int weight = GUESS_WEIGHT;
    private double lastTimeS = Double.NaN;
    private double lastReadingS;
    private double lastDifferenceS = Double.NaN;

    /**
     * Starts from a guess, which counts as much as four readings.
     *
     * @param guessS the noise in seconds rms
     */
    public Jitter(double guessS) {
        varianceS2 = guessS * guessS;
    }

    /**
     * Adds a reading. It counts only if it and the one before it each came 0.5 to 1.5 s after the previous one.
     *
     * @param timeS the time of the reading, in seconds on any steady scale
     * @param readingS a clock's offset in seconds, with either sign convention
     */
    public void add(double timeS, double readingS) {
        double differenceS = Math.abs(timeS - lastTimeS - 1) < 0.5 ? readingS - lastReadingS : Double.NaN;
        double secondDifferenceS = differenceS - lastDifferenceS;
        if (!Double.isNaN(secondDifferenceS)) {
            weight = Math.min(weight + 1, WINDOW);
            varianceS2 +=
                    (Math.min(secondDifferenceS * secondDifferenceS / 6, CLIP_AT_VARIANCES * varianceS2()) - varianceS2)
                            / weight;
        }
        lastTimeS = timeS;
        lastReadingS = readingS;
        lastDifferenceS = differenceS;
    }

    /** {@return the variance of one reading in s², at least (0.5 ns)²} */
    public double varianceS2() {
        return Math.max(varianceS2, MIN_VARIANCE_S2);
    }
}
