package org.taud.models.troposphere;

/** Moist air near the ground. */
public final class Air {
    public static final double ZERO_CELSIUS_K = 273.15;

    private Air() {}

    /** CIPM-2007, over water at all temperatures. */
    public static double vapourPressureHpa(double pressureHpa, double temperatureC, double humidityPct) {
        double k = temperatureC + ZERO_CELSIUS_K;
        double saturationHpa = 0.01 * Math.exp(1.2378847e-5 * k * k - 1.9121316e-2 * k + 33.93711047 - 6343.1645 / k);
        double enhancement = 1.00062 + 3.14e-6 * pressureHpa + 5.6e-7 * temperatureC * temperatureC;
        return humidityPct / 100 * enhancement * saturationHpa;
    }

    /** Pressure {@code riseM} above the barometer (below, if negative): the hypsometric equation, for tens of metres. */
    public static double reducedPressureHpa(double pressureHpa, double temperatureC, double humidityPct, double riseM) {
        double vapourHpa = vapourPressureHpa(pressureHpa, temperatureC, humidityPct);
        double virtualK = (temperatureC + ZERO_CELSIUS_K) / (1 - 0.378 * vapourHpa / pressureHpa);
        return pressureHpa * Math.exp(-9.80665 * riseM / (287.05 * virtualK));
    }

    /** The ICAO standard atmosphere. */
    public static double standardTemperatureC(double heightM) {
        return 15 - 0.0065 * heightM;
    }

    /** Gravity at the air column's centre of mass, relative to 45° at sea level: IERS Conventions (2010), ch. 9. */
    static double gravityFactor(double latitudeDeg, double heightM) {
        return 1 - 0.00266 * Math.cos(2 * Math.toRadians(latitudeDeg)) - 0.28e-6 * heightM;
    }
}
