package org.taud.models.raytrace;

import org.taud.models.troposphere.Air;

/**
 * One pressure level of a weather model at one node.
 *
 * @param pressureHpa in hPa
 * @param heightM the geopotential height above sea level, in metres
 * @param temperatureK in kelvin
 * @param humidity specific, in kg/kg
 */
public record Level(double pressureHpa, double heightM, double temperatureK, double humidity) {
    /** Standard gravity, in m/s². Geopotential divided by it is geopotential height. */
    public static final double G0_M_PER_S2 = 9.80665;

    /** This is the gas constant of dry air over standard gravity. */
    static final double SCALE_M_PER_K = 287.05 / G0_M_PER_S2;

    /**
     * {@return the specific humidity, in kg/kg}
     *
     * @param pressureHpa in hPa
     * @param temperatureK in kelvin
     * @param humidityPct relative to water, 100 at saturation
     */
    public static double specificHumidity(double pressureHpa, double temperatureK, double humidityPct) {
        double vapourHpa = Air.vapourPressureHpa(pressureHpa, temperatureK - Air.ZERO_CELSIUS_K, humidityPct);
        return 0.622 * vapourHpa / (pressureHpa - 0.378 * Math.min(vapourHpa, pressureHpa));
    }

    /**
     * {@return how many geopotential metres another level lies above this one, by the hypsometric equation}
     *
     * @param other a level of the same column, whose own height is not used
     */
    public double riseToM(Level other) {
        return SCALE_M_PER_K * (virtualK() + other.virtualK()) / 2 * Math.log(pressureHpa / other.pressureHpa);
    }

    double virtualK() {
        return temperatureK * (1 + 0.608 * humidity);
    }

    /** Returns another level of the same column, at the height that the hypsometric equation gives. */
    Level continuedTo(double otherHpa, double otherK, double otherHumidity) {
        return new Level(
                otherHpa, heightM + riseToM(new Level(otherHpa, 0, otherK, otherHumidity)), otherK, otherHumidity);
    }
}
