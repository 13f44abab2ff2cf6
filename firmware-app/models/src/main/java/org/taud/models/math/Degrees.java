package org.taud.models.math;

import java.util.stream.IntStream;

/**
 * Trigonometry in degrees for the code that runs at each laser shot. It is good to a few rounding errors, and several
 * times faster than the JDK's. Each function looks up a nearby angle, and covers the rest with a short Taylor series.
 */
public final class Degrees {
    private static final int TURN = 512;
    private static final double STEP_DEG = 360.0 / TURN;
    private static final double[] SINES = IntStream.range(0, TURN)
            .mapToDouble(step -> Math.sin(Math.toRadians(Math.IEEEremainder(step * STEP_DEG, 360))))
            .toArray();

    private static final int SLOPES = 64;
    private static final double[] ARCTANGENTS_DEG = IntStream.rangeClosed(0, SLOPES)
            .mapToDouble(step -> Math.toDegrees(Math.atan((double) step / SLOPES)))
            .toArray();

    private Degrees() {}

    /**
     * {@return the sine}
     *
     * @param deg an angle in degrees, within a million turns of 0
     */
    public static double sin(double deg) {
        return sin(deg, 0);
    }

    /**
     * {@return the cosine}
     *
     * @param deg an angle in degrees, within a million turns of 0
     */
    public static double cos(double deg) {
        return sin(deg, TURN / 4);
    }

    /**
     * {@return the angle of the point (x, y) from the x axis, from -180° to 180°}
     *
     * @param y finite, and positive for a positive angle
     * @param x finite, and in the same unit
     */
    public static double atan2(double y, double x) {
        double up = Math.abs(y);
        double along = Math.abs(x);
        double acuteDeg = up > along ? 90 - atanUpTo45(along, up) : up == 0 ? 0 * along : atanUpTo45(up, along);
        double deg = x < 0 ? 180 - acuteDeg : acuteDeg;
        return y < 0 ? -deg : deg;
    }

    private static double sin(double deg, int stepsOn) {
        double steps = Math.rint(deg * (1 / STEP_DEG));
        double x = Math.toRadians(deg - steps * STEP_DEG);
        double x2 = x * x;
        int near = (int) steps + stepsOn;
        double sin = SINES[near & (TURN - 1)];
        double cos = SINES[(near + TURN / 4) & (TURN - 1)];
        return sin + (cos * x * (1 + x2 * (-1.0 / 6 + x2 * (1.0 / 120))) + sin * x2 * (-0.5 + x2 * (1.0 / 24)));
    }

    private static double atanUpTo45(double y, double x) {
        double slope = y / x;
        double steps = Math.rint(slope * SLOPES);
        double t = (slope - steps / SLOPES) / (1 + slope * steps / SLOPES);
        double t2 = t * t;
        return ARCTANGENTS_DEG[(int) steps] + Math.toDegrees(t) * (1 + t2 * (-1.0 / 3 + t2 * (0.2 - t2 * (1.0 / 7))));
    }
}
