package org.taud.models.internal.troposphere;

/**
 * The weather that is assumed where none was measured: 1013.25 hPa and 20 °C at a height of 0, a lapse rate of 6.5 K a
 * kilometre, and 50 % humidity. The pressure follows the barometric formula for that lapse rate.
 */
public final class StandardAtmosphere {
    private static final double SEA_LEVEL_HPA = 1013.25;
    private static final double SEA_LEVEL_C = 20;
    private static final double SEA_LEVEL_K = 293.15;
    private static final double LAPSE_RATE_K_PER_M = 0.0065;
    private static final double HUMIDITY_PCT = 50;

    /** This is g / (R L), for the gas constant R of dry air and the lapse rate L. */
    private static final double PRESSURE_EXPONENT = 5.26;

    private StandardAtmosphere() {}

    /**
     * Gives the standard weather at a height.
     *
     * @param heightM the height of a site on the ground; the geoid's height is neglected
     * @param unixMs the time that the result carries, which does not change the weather
     * @return the weather at that height
     */
    public static SurfaceWeather at(double heightM, long unixMs) {
        double coolerK = LAPSE_RATE_K_PER_M * heightM;
        return new SurfaceWeather(
                unixMs,
                SEA_LEVEL_HPA * Math.pow(1 - coolerK / SEA_LEVEL_K, PRESSURE_EXPONENT),
                SEA_LEVEL_C - coolerK,
                HUMIDITY_PCT);
    }
}
