package org.taud.models.troposphere;

/** Formulas for moist air near the ground. They do not check their arguments. */
public final class Air {
    /** The temperature of 0 °C, in kelvin. */
    public static final double ZERO_CELSIUS_K = 273.15;

    private Air() {}

    /**
     * {@return the partial pressure of water vapour, in hPa} It uses the saturation pressure and the enhancement factor
     * of CIPM-2007 (Picard et al. 2008), over water at all temperatures.
     *
     * @param pressureHpa the total pressure, in hPa
     * @param temperatureC in °C
     * @param humidityPct relative to water, 100 at saturation
     */
    public static double vapourPressureHpa(double pressureHpa, double temperatureC, double humidityPct) {
        double k = temperatureC + ZERO_CELSIUS_K;
        double saturationHpa = 0.01 * Math.exp(1.2378847e-5 * k * k - 1.9121316e-2 * k + 33.93711047 - 6343.1645 / k);
        double enhancement = 1.00062 + 3.14e-6 * pressureHpa + 5.6e-7 * temperatureC * temperatureC;
        return humidityPct / 100 * enhancement * saturationHpa;
    }

    /**
     * {@return the pressure at another height, in hPa} This is the hypsometric equation, P exp(-g Δh/(R Tv)), with the
     * virtual temperature Tv held constant. It is meant for tens of metres.
     *
     * @param pressureHpa at the barometer, in hPa
     * @param temperatureC in °C
     * @param humidityPct relative to water, 100 at saturation
     * @param riseM the metres above the barometer, negative if below it
     */
    public static double reducedPressureHpa(double pressureHpa, double temperatureC, double humidityPct, double riseM) {
        double vapourHpa = vapourPressureHpa(pressureHpa, temperatureC, humidityPct);
        double virtualK = (temperatureC + ZERO_CELSIUS_K) / (1 - 0.378 * vapourHpa / pressureHpa);
        return pressureHpa * Math.exp(-9.80665 * riseM / (287.05 * virtualK));
    }

    /**
     * {@return the temperature of the ICAO standard atmosphere, in °C}
     *
     * @param heightM metres above sea level, up to 11000
     */
    public static double standardTemperatureC(double heightM) {
        return 15 - 0.0065 * heightM;
    }

    /**
     * Returns gravity at the air column's centre of mass, relative to that at 45° and sea level: Mendes and Pavlis
     * (2004), eq. 24. The radio model has the same factor, in the IERS Conventions (2010), eq. 9.11.
     */
    static double gravityFactor(double latitudeDeg, double heightM) {
        return 1 - 0.00266 * Math.cos(2 * Math.toRadians(latitudeDeg)) - 0.28e-6 * heightM;
    }
}
