package org.taud.models.clock;

/**
 * The linear-quadratic regulator of a phase x and a total frequency y. The cost is taud's own choice, and the control
 * law is its steady-state optimum:
 *
 * <pre>
 * cost = ∫ x² + (T² dy/dt)² dt        dy/dt = -x/T² - √2 y/T
 * </pre>
 *
 * <p>So y relaxes towards -x/(√2 T) with the time constant T/√2. Since the cost penalises each change of frequency, the
 * clock keeps its own stability below T. The only state is the correction itself, which is kept within the actuator's
 * limits, so nothing can wind up.
 */
final class Regulator {
    private static final double ROOT_2 = Math.sqrt(2);

    Actuator actuator = Actuator.IDEAL;

    /** It excludes the feed-forward, and is NaN until a frequency is known. */
    double correction = Double.NaN;

    boolean isAtLimit;

    /**
     * Advances the correction by {@code dtS}.
     *
     * @param frequency the clock's frequency without steering
     * @param isPullIn whether to go straight to the target, as fast as the slew limit allows
     * @param feedForward what the caller adds to the correction, which takes up part of the range
     */
    void update(
            double dtS, double offsetS, double frequency, double timeConstantS, boolean isPullIn, double feedForward) {
        // The approach is slow enough that the slew limit can stop it before the offset reaches zero.
        double approachRate = offsetS == 0
                ? 0
                : Math.min(
                        Math.abs(offsetS) / (ROOT_2 * timeConstantS),
                        Math.sqrt(actuator.slewPerS() * Math.abs(offsetS)));
        double target = -frequency - Math.copySign(approachRate, offsetS);
        if (Double.isNaN(correction)) {
            correction = target;
        } else if (dtS > 0 && !Double.isNaN(target)) {
            double change = (target - correction) * (isPullIn ? 1 : Math.min(1, ROOT_2 * dtS / timeConstantS));
            double maxChange = actuator.slewPerS() * dtS;
            correction += Math.max(-maxChange, Math.min(maxChange, change));
        }
        isAtLimit = Math.abs(correction + feedForward) >= actuator.range();
        if (isAtLimit) {
            correction = actuator.limited(correction + feedForward) - feedForward;
        }
    }
}
