package org.taud.models.clock;

/**
 * The linear-quadratic regulator of a phase x and a total frequency y, for the cost x² + (T² dy/dt)². Its law is
 * dy/dt = -x/T² - √2 y/T. Since it pays for each change of frequency, the clock keeps its own stability below T.
 *
 * <p>Its one state is the correction itself, kept within the actuator's limits, so nothing can wind up.
 */
final class Regulator {
    private static final double ROOT_2 = Math.sqrt(2);

    Actuator actuator = Actuator.IDEAL;

    /** Without what is fed forward. NaN until there is something to go by. */
    double correction = Double.NaN;

    boolean isAtLimit;

    /**
     * Moves on by {@code dtS}.
     *
     * @param frequency the clock's, unsteered
     * @param isDirect skips the smoothing, to pull in
     * @param fedForward is added to the correction, and takes up part of the range
     */
    void follow(
            double dtS, double offsetS, double frequency, double timeConstantS, boolean isDirect, double fedForward) {
        // No faster than the slew can brake from before the offset is gone.
        double pull = offsetS == 0
                ? 0
                : Math.min(
                        Math.abs(offsetS) / (ROOT_2 * timeConstantS),
                        Math.sqrt(actuator.slewPerS() * Math.abs(offsetS)));
        double aim = -frequency - Math.copySign(pull, offsetS);
        if (Double.isNaN(correction)) {
            correction = aim;
        } else if (dtS > 0 && !Double.isNaN(aim)) {
            double change = (aim - correction) * (isDirect ? 1 : Math.min(1, ROOT_2 * dtS / timeConstantS));
            double most = actuator.slewPerS() * dtS;
            correction += Math.max(-most, Math.min(most, change));
        }
        isAtLimit = Math.abs(correction + fedForward) >= actuator.range();
        if (isAtLimit) {
            correction = actuator.limited(correction + fedForward) - fedForward;
        }
    }
}
