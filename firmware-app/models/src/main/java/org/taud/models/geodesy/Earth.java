package org.taud.models.geodesy;

/** The Earth's constants, from the IERS Conventions (2010). */
public final class Earth {
    /** The geocentric gravitational constant, in m³/s². */
    public static final double GM_M3_PER_S2 = 3.986004418e14;

    /** The nominal mean rate of rotation, in rad/s. */
    public static final double RATE_RAD_PER_S = 7.292115e-5;

    /** The equatorial radius, in metres. */
    public static final double RADIUS_M = 6_378_136.6;

    /** The dynamical form factor, which is unnormalised and positive. */
    public static final double J2 = 1.0826359e-3;

    private Earth() {}
}
