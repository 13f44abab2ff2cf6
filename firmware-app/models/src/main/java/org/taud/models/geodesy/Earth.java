package org.taud.models.geodesy;

/** Constants of the IERS Conventions (2010). */
public final class Earth {
    public static final double GM_M3_PER_S2 = 3.986004418e14;
    public static final double RATE_RAD_PER_S = 7.292115e-5;

    public static final double RADIUS_M = 6_378_136.6;
    public static final double J2 = 1.0826359e-3;

    private Earth() {}
}
