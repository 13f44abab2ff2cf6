package org.taud.models.clock;

/** A rate that is known from a model, carried on in a straight line between its updates. It is 0 until the first. */
final class ModelledRate {
    /** An orbit's rate is near enough to a straight line for this long. After it, the last rate is held. */
    private static final double STRAIGHT_FOR_S = 60;

    private double rate;
    private double slopePerS;
    private double sinceS = Double.NaN;
    private boolean isSet;

    boolean isSet() {
        return isSet;
    }

    /** A time of NaN gives a rate that the next update's slope is not measured from. */
    void set(double timeS, double next) {
        double elapsedS = timeS - sinceS;
        if (!(Math.abs(elapsedS) < 0.5)) {
            slopePerS = elapsedS > 0 && elapsedS <= STRAIGHT_FOR_S ? (next - rate) / elapsedS : 0;
        }
        rate = next;
        sinceS = timeS;
        isSet = true;
    }

    double at(double timeS) {
        return slopePerS == 0 ? rate : rate + slopePerS * Math.min(timeS - sinceS, STRAIGHT_FOR_S);
    }
}
