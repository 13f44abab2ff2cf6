package org.taud.models.orbit;

import java.util.Arrays;
import org.taud.models.geodesy.Earth;
import org.taud.models.geodesy.Wgs84;

/**
 * A position and velocity in the Earth-fixed frame, whose x points to longitude 0° and whose z to the north pole. It is
 * updated in place, so nothing allocates. Not thread-safe.
 */
public final class OrbitState {
    private static final double MAX_STEP_S = 5;

    /** These are x, y and z, and then their rates. */
    private final double[] state = new double[6];

    private final double[] trial = new double[6];
    private final double[] derivative = new double[6];
    private final double[] derivativeSum = new double[6];

    /** Creates a state that is all zeros until it is set. */
    public OrbitState() {}

    /**
     * Sets the state.
     *
     * @param xM Earth-fixed, in metres
     * @param yM Earth-fixed, in metres
     * @param zM Earth-fixed, in metres
     * @param vxMPerS the rate of x in m/s, so relative to the rotating Earth
     * @param vyMPerS the rate of y, in m/s
     * @param vzMPerS the rate of z, in m/s
     * @return this state
     */
    public OrbitState set(double xM, double yM, double zM, double vxMPerS, double vyMPerS, double vzMPerS) {
        state[0] = xM;
        state[1] = yM;
        state[2] = zM;
        state[3] = vxMPerS;
        state[4] = vyMPerS;
        state[5] = vzMPerS;
        return this;
    }

    /**
     * Copies another state into this one.
     *
     * @param other stays as it is
     * @return this state
     */
    public OrbitState set(OrbitState other) {
        return set(other.xM(), other.yM(), other.zM(), other.vxMPerS(), other.vyMPerS(), other.vzMPerS());
    }

    /** {@return the Earth-fixed x, in metres} */
    public double xM() {
        return state[0];
    }

    /** {@return the Earth-fixed y, in metres} */
    public double yM() {
        return state[1];
    }

    /** {@return the Earth-fixed z, in metres} */
    public double zM() {
        return state[2];
    }

    /** {@return the rate of the Earth-fixed x, in m/s} */
    public double vxMPerS() {
        return state[3];
    }

    /** {@return the rate of the Earth-fixed y, in m/s} */
    public double vyMPerS() {
        return state[4];
    }

    /** {@return the rate of the Earth-fixed z, in m/s} */
    public double vzMPerS() {
        return state[5];
    }

    /** {@return the distance from the geocentre, in metres} */
    public double radiusM() {
        return Math.sqrt(xM() * xM() + yM() * yM() + zM() * zM());
    }

    /** {@return the geodetic latitude, from -90° to 90°} */
    public double latitudeDeg() {
        return Wgs84.latitudeDeg(xM(), yM(), zM());
    }

    /** {@return the east longitude, from -180° to 180°} */
    public double longitudeDeg() {
        return Wgs84.longitudeDeg(xM(), yM());
    }

    /** {@return the height above the WGS 84 ellipsoid, in metres} */
    public double heightM() {
        return Wgs84.heightM(xM(), yM(), zM());
    }

    /** {@return the square of the inertial speed, in m²/s²} The Earth's rotation about z is added to the velocity. */
    public double inertialSpeed2() {
        double x = vxMPerS() - Earth.RATE_RAD_PER_S * yM();
        double y = vyMPerS() + Earth.RATE_RAD_PER_S * xM();
        return x * x + y * y + vzMPerS() * vzMPerS();
    }

    /** {@return Kepler's period in seconds, from the orbit's energy under J2} It is NaN for an unbound orbit. */
    public double periodS() {
        double axisM = Earth.GM_M3_PER_S2 / (2 * Potential.J2.m2PerS2(xM(), yM(), zM()) - inertialSpeed2());
        return 2 * Math.PI * axisM * Math.sqrt(axisM / Earth.GM_M3_PER_S2);
    }

    /**
     * Propagates the state in free fall under J2, by the fourth-order Runge-Kutta method. In low orbit the error grows
     * by about a kilometre in a revolution.
     *
     * @param seconds the time to propagate, negative to go back
     * @return this state
     */
    public OrbitState coast(double seconds) {
        long steps = (long) Math.ceil(Math.abs(seconds) / MAX_STEP_S);
        for (long i = 0; i < steps; i++) {
            rungeKutta(seconds / steps);
        }
        return this;
    }

    private void rungeKutta(double stepS) {
        Arrays.fill(derivative, 0);
        Arrays.fill(derivativeSum, 0);
        for (int stage = 0; stage < 4; stage++) {
            boolean isMiddle = stage == 1 || stage == 2;
            for (int i = 0; i < 6; i++) {
                trial[i] = state[i] + derivative[i] * (isMiddle ? stepS / 2 : stepS);
            }
            computeDerivative();
            for (int i = 0; i < 6; i++) {
                derivativeSum[i] += (isMiddle ? 2 : 1) * derivative[i];
            }
        }
        for (int i = 0; i < 6; i++) {
            state[i] += derivativeSum[i] * stepS / 6;
        }
    }

    /** Computes the trial state's derivative: gravity with J2, and the centrifugal and Coriolis accelerations. */
    private void computeDerivative() {
        double radius2 = trial[0] * trial[0] + trial[1] * trial[1] + trial[2] * trial[2];
        double central = -Earth.GM_M3_PER_S2 / (radius2 * Math.sqrt(radius2));
        double oblate = 1.5 * Earth.J2 * Earth.RADIUS_M * Earth.RADIUS_M / radius2;
        double inPlane = central * (1 + oblate * (1 - 5 * trial[2] * trial[2] / radius2));
        double omega = Earth.RATE_RAD_PER_S;
        derivative[0] = trial[3];
        derivative[1] = trial[4];
        derivative[2] = trial[5];
        derivative[3] = (inPlane + omega * omega) * trial[0] + 2 * omega * trial[4];
        derivative[4] = (inPlane + omega * omega) * trial[1] - 2 * omega * trial[3];
        derivative[5] = (inPlane + 2 * central * oblate) * trial[2];
    }
}
