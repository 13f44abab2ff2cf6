package org.taud.models.clock;

/**
 * The limits of what steers a clock. Either may be infinite.
 *
 * @param range the largest correction, either way
 * @param slewPerS how fast the correction may change
 */
public record Actuator(double range, double slewPerS) {
    public static final Actuator IDEAL = new Actuator(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Actuator {
        if (!(range > 0 && slewPerS > 0)) {
            throw new IllegalArgumentException("an actuator's range and slew must be above 0");
        }
    }

    /** NaN stays NaN. */
    public double limited(double steer) {
        return Math.max(-range, Math.min(range, steer));
    }
}
