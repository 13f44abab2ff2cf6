package org.taud.models.clock;

/**
 * The limits of the device that steers a clock.
 *
 * @param range the largest fractional frequency correction, in either direction
 * @param slewPerS the largest change of that correction in a second
 */
public record Actuator(double range, double slewPerS) {
    /** An actuator without limits. */
    public static final Actuator IDEAL = new Actuator(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /**
     * Checks the limits.
     *
     * @param range above 0, or infinite for no limit
     * @param slewPerS above 0, or infinite for no limit
     * @throws IllegalArgumentException if one is out of range
     */
    public Actuator {
        if (!(range > 0 && slewPerS > 0)) {
            throw new IllegalArgumentException("an actuator's range and slew must be above 0");
        }
    }

    /**
     * {@return the correction, clamped to the range} NaN stays NaN.
     *
     * @param steer a fractional frequency correction
     */
    public double limited(double steer) {
        return Math.max(-range, Math.min(range, steer));
    }
}
