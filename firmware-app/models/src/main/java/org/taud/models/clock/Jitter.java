package org.taud.models.clock;

/** The white phase noise of readings a second apart. Second differences hide the clock's offset and frequency. */
public final class Jitter {
    private static final int GUESS_WEIGHT = 4;
    private static final int WINDOW = 100;

    /** One wild reading must not blind a gate for minutes; a noisy source still raises the estimate quickly. */
    private static final double MAX_TIMES_VARIANCE = 16;

    /** No receiver's pulse is quieter, and the filter needs some doubt in every reading. */
    private static final double MIN_VARIANCE_S2 = 0.5e-9 * 0.5e-9;

    private double varianceS2;
    private int weight = GUESS_WEIGHT;
    private double lastTimeS = Double.NaN;
    private double lastS;
    private double lastChangeS = Double.NaN;

    public Jitter(double guessS) {
        varianceS2 = guessS * guessS;
    }

    public void add(double timeS, double readingS) {
        double changeS = Math.abs(timeS - lastTimeS - 1) < 0.5 ? readingS - lastS : Double.NaN;
        double bendS = changeS - lastChangeS;
        if (!Double.isNaN(bendS)) {
            weight = Math.min(weight + 1, WINDOW);
            varianceS2 += (Math.min(bendS * bendS / 6, MAX_TIMES_VARIANCE * varianceS2()) - varianceS2) / weight;
        }
        lastTimeS = timeS;
        lastS = readingS;
        lastChangeS = changeS;
    }

    public double varianceS2() {
        return Math.max(varianceS2, MIN_VARIANCE_S2);
    }
}
