package org.taud.models.clock;

import org.taud.models.Light;
import org.taud.models.geodesy.Wgs84;
import org.taud.models.orbit.OrbitState;
import org.taud.models.orbit.Potential;

/** The relativistic rate of a clock against TT, and so against GPS time. Positive means that the clock runs fast. */
public final class ClockRate {
    private static final double C2_M2_PER_S2 = Light.M_PER_S * Light.M_PER_S;
    private static final double L_G = 6.969290134e-10;

    private ClockRate() {}

    /** At rest on the ground. The height counts from the geoid, which is up to 105 m from the ellipsoid. */
    public static double onGround(double latitudeDeg, double heightAboveGeoidM) {
        double meanGravity = Wgs84.gravityMPerS2(latitudeDeg, heightAboveGeoidM / 2);
        return meanGravity * heightAboveGeoidM / C2_M2_PER_S2;
    }

    /** Larson et al. (2007), eq. 5. Not for a station: J2 alone misses the geoid by up to 1e-14. */
    public static double inOrbit(OrbitState state, Potential potential) {
        return L_G
                - (state.inertialSpeed2() / 2 + potential.m2PerS2(state.xM(), state.yM(), state.zM())) / C2_M2_PER_S2;
    }

    /** The periodic offset by the usual formula, -2 r·v/c². It holds for a Kepler orbit, and misleads in a low one. */
    public static double conventionalOffsetS(OrbitState state) {
        return -2
                * (state.xM() * state.vxMPerS() + state.yM() * state.vyMPerS() + state.zM() * state.vzMPerS())
                / C2_M2_PER_S2;
    }
}
