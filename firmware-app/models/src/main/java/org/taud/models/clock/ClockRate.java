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

    /**
     * {@return the fractional rate gH/c² of a clock at rest on the ground} Here g is the mean normal gravity between
     * the geoid and the clock.
     *
     * @param latitudeDeg geodetic, from -90° to 90°
     * @param heightAboveGeoidM in metres, up to a few kilometres. The geoid is up to 105 m from the ellipsoid
     */
    public static double onGround(double latitudeDeg, double heightAboveGeoidM) {
        double meanGravity = Wgs84.gravityMPerS2(latitudeDeg, heightAboveGeoidM / 2);
        return meanGravity * heightAboveGeoidM / C2_M2_PER_S2;
    }

    /**
     * {@return the fractional rate L_G - (v²/2 + U)/c² of a clock in orbit} This is Larson et al. (2007), eq. 5, and
     * the IERS Conventions (2010), eq. 10.9. Do not use it for a station: J2 alone misses the geoid by up to 1e-14.
     *
     * @param state Earth-fixed; the inertial speed v is derived from it
     * @param potential the Earth's gravitational potential U
     */
    public static double inOrbit(OrbitState state, Potential potential) {
        return L_G
                - (state.inertialSpeed2() / 2 + potential.m2PerS2(state.xM(), state.yM(), state.zM())) / C2_M2_PER_S2;
    }

    /**
     * {@return the conventional periodic offset -2 r·v/c², in seconds} This is the IERS Conventions (2010), eq. 10.11.
     * It holds for a Kepler orbit, and misleads in a low one. It is the effect, so a correction has the opposite sign.
     *
     * @param state Earth-fixed; r·v is the same in the inertial frame
     */
    public static double conventionalOffsetS(OrbitState state) {
        return -2
                * (state.xM() * state.vxMPerS() + state.yM() * state.vyMPerS() + state.zM() * state.vzMPerS())
                / C2_M2_PER_S2;
    }
}
