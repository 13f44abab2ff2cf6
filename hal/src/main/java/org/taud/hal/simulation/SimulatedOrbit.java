package org.taud.hal.simulation;

import org.taud.models.clock.ClockRate;
import org.taud.models.geodesy.Earth;
import org.taud.models.orbit.OrbitState;
import org.taud.models.orbit.Potential;

/** A simulated low polar orbit like that of GRACE, with the relativistic offset of a clock on it. */
final class SimulatedOrbit {
    private static final double RADIUS_M = 6_870_000;
    private static final double OVER_CIRCULAR_SPEED = 1.001;
    private static final double INCLINATION_RAD = Math.toRadians(89);

    private final OrbitState state = new OrbitState();
    private long stateMs;
    private double offsetS;

    SimulatedOrbit(long startUnixMs) {
        double speed = OVER_CIRCULAR_SPEED * Math.sqrt(Earth.GM_M3_PER_S2 / RADIUS_M);
        state.set(
                RADIUS_M,
                0,
                0,
                0,
                speed * Math.cos(INCLINATION_RAD) - Earth.RATE_RAD_PER_S * RADIUS_M,
                speed * Math.sin(INCLINATION_RAD));
        stateMs = startUnixMs;
    }

    /** The state at this time. The returned object is valid until the next call. */
    OrbitState at(long unixMs) {
        while (stateMs != unixMs) {
            long stepMs = Math.max(-1000, Math.min(1000, unixMs - stateMs));
            double before = ClockRate.inOrbit(state, Potential.J2);
            offsetS += (before + ClockRate.inOrbit(state.coast(stepMs / 1000.0), Potential.J2)) / 2 * stepMs / 1000;
            stateMs += stepMs;
        }
        return state;
    }

    double clockOffsetS(long unixMs) {
        at(unixMs);
        return offsetS;
    }
}
