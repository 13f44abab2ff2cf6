package org.taud.models.clock;

/** A rate that is known from a model, and extrapolated linearly between its updates. It is 0 until the first. */
final class ModelledRate {
    /** The rate in orbit is nearly linear for this long. After that, the extrapolated rate is held. */
    private static final double MAX_EXTRAPOLATION_S = 60;

    private double rate;
    private double slopePerS;
    private double updatedAtS = Double.NaN;
    private boolean isSet;

    boolean isSet() {
        return isSet;
    }

    /** If the time is NaN, the next update derives no slope from this rate. */
    void set(double timeS, double next) {
        double elapsedS = timeS - updatedAtS;
        if (!(Math.abs(elapsedS) < 0.5)) {
            slopePerS = elapsedS > 0 && elapsedS <= MAX_EXTRAPOLATION_S ? (next - rate) / elapsedS : 0;
        }
        rate = next;
        updatedAtS = timeS;
        isSet = true;
    }

    double at(double timeS) {
        return slopePerS == 0 ? rate : rate + slopePerS * Math.min(timeS - updatedAtS, MAX_EXTRAPOLATION_S);
    }
}
