package org.taud.models.orbit;

import java.util.Arrays;
import org.taud.models.geodesy.Earth;
import org.taud.models.geodesy.Wgs84;

/** A position and velocity in the Earth-fixed frame. Its owner updates it in place, and nothing is allocated. */
public final class OrbitState {
    private static final double LONGEST_STEP_S = 5;

    /** x, y and z, and their rates. */
    private final double[] state = new double[6];

    private final double[] trial = new double[6];
    private final double[] slope = new double[6];
    private final double[] slopeSum = new double[6];

    public OrbitState set(double xM, double yM, double zM, double vxMPerS, double vyMPerS, double vzMPerS) {
        state[0] = xM;
        state[1] = yM;
        state[2] = zM;
        state[3] = vxMPerS;
        state[4] = vyMPerS;
        state[5] = vzMPerS;
        return this;
    }

    public OrbitState set(OrbitState other) {
        return set(other.xM(), other.yM(), other.zM(), other.vxMPerS(), other.vyMPerS(), other.vzMPerS());
    }

    public double xM() {
        return state[0];
    }

    public double yM() {
        return state[1];
    }

    public double zM() {
        return state[2];
    }

    public double vxMPerS() {
        return state[3];
    }

    public double vyMPerS() {
        return state[4];
    }

    public double vzMPerS() {
        return state[5];
    }

    public double radiusM() {
        return Math.sqrt(xM() * xM() + yM() * yM() + zM() * zM());
    }

    public double latitudeDeg() {
        return Wgs84.latitudeDeg(xM(), yM(), zM());
    }

    public double longitudeDeg() {
        return Wgs84.longitudeDeg(xM(), yM());
    }

    public double heightM() {
        return Wgs84.heightM(xM(), yM(), zM());
    }

    /** With the Earth's turning added back. */
    public double inertialSpeed2() {
        double x = vxMPerS() - Earth.RATE_RAD_PER_S * yM();
        double y = vyMPerS() + Earth.RATE_RAD_PER_S * xM();
        return x * x + y * y + vzMPerS() * vzMPerS();
    }

    /** Kepler's, from the energy. NaN if it is not bound to the Earth. */
    public double periodS() {
        double axisM = Earth.GM_M3_PER_S2 / (2 * Potential.J2.m2PerS2(xM(), yM(), zM()) - inertialSpeed2());
        return 2 * Math.PI * axisM * Math.sqrt(axisM / Earth.GM_M3_PER_S2);
    }

    /** Falls freely for this long under J2, forward or back. In low orbit that strays by about a kilometre a revolution. */
    public OrbitState coast(double seconds) {
        long steps = (long) Math.ceil(Math.abs(seconds) / LONGEST_STEP_S);
        for (long i = 0; i < steps; i++) {
            rungeKutta(seconds / steps);
        }
        return this;
    }

    private void rungeKutta(double stepS) {
        Arrays.fill(slope, 0);
        Arrays.fill(slopeSum, 0);
        for (int stage = 0; stage < 4; stage++) {
            boolean isMiddle = stage == 1 || stage == 2;
            for (int i = 0; i < 6; i++) {
                trial[i] = state[i] + slope[i] * (isMiddle ? stepS / 2 : stepS);
            }
            findSlope();
            for (int i = 0; i < 6; i++) {
                slopeSum[i] += (isMiddle ? 2 : 1) * slope[i];
            }
        }
        for (int i = 0; i < 6; i++) {
            state[i] += slopeSum[i] * stepS / 6;
        }
    }

    /** Gravity with J2, and the centrifugal and Coriolis terms of the turning frame. */
    private void findSlope() {
        double radius2 = trial[0] * trial[0] + trial[1] * trial[1] + trial[2] * trial[2];
        double central = -Earth.GM_M3_PER_S2 / (radius2 * Math.sqrt(radius2));
        double oblate = 1.5 * Earth.J2 * Earth.RADIUS_M * Earth.RADIUS_M / radius2;
        double inPlane = central * (1 + oblate * (1 - 5 * trial[2] * trial[2] / radius2));
        double spin = Earth.RATE_RAD_PER_S;
        slope[0] = trial[3];
        slope[1] = trial[4];
        slope[2] = trial[5];
        slope[3] = (inPlane + spin * spin) * trial[0] + 2 * spin * trial[4];
        slope[4] = (inPlane + spin * spin) * trial[1] - 2 * spin * trial[3];
        slope[5] = (inPlane + 2 * central * oblate) * trial[2];
    }
}
