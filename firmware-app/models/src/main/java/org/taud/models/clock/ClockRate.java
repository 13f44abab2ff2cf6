package org.taud.models.clock;

import org.taud.models.geodesy.Earth;
import org.taud.models.geodesy.Wgs84;

/** The relativistic rate of a clock against TT, and so against GPS time. Positive means that the clock runs fast. */
public final class ClockRate {
    private static final double C2_M2_PER_S2 = 299_792_458.0 * 299_792_458.0;
    private static final double EARTH_RADIUS_M = 6_378_136.6;
    private static final double J2 = 1.0826359e-3;
    private static final double L_G = 6.969290134e-10;

    private ClockRate() {}

    /** At rest on the ground. The height counts from the geoid, which is up to 105 m from the ellipsoid. */
    public static double onGround(double latitudeDeg, double heightAboveGeoidM) {
        double meanGravity = Wgs84.gravityMPerS2(latitudeDeg, heightAboveGeoidM / 2);
        return meanGravity * heightAboveGeoidM / C2_M2_PER_S2;
    }

    /**
     * In orbit, with J2: Larson et al. (2007), eq. 5 and 7. Position and velocity are Earth-fixed, as a receiver gives
     * them. Not for a station: J2 alone misses the geoid by up to 1e-14.
     */
    public static double inOrbit(double xM, double yM, double zM, double vxMPerS, double vyMPerS, double vzMPerS) {
        double inertialX = vxMPerS - Earth.RATE_RAD_PER_S * yM;
        double inertialY = vyMPerS + Earth.RATE_RAD_PER_S * xM;
        double speed2 = inertialX * inertialX + inertialY * inertialY + vzMPerS * vzMPerS;
        double radius2 = xM * xM + yM * yM + zM * zM;
        double oblateness = J2 * EARTH_RADIUS_M * EARTH_RADIUS_M / radius2 * (3 * zM * zM / radius2 - 1) / 2;
        double potential = Earth.GM_M3_PER_S2 / Math.sqrt(radius2) * (1 - oblateness);
        return L_G - (speed2 / 2 + potential) / C2_M2_PER_S2;
    }
}
