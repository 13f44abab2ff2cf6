package org.taud.models.raytrace;

import org.taud.models.troposphere.Air;

/** One pressure level of a weather model at one node. The height is geopotential, and the humidity specific, in kg/kg. */
public record Level(double pressureHpa, double heightM, double temperatureK, double humidity) {
    /** Geopotential over this is geopotential height. */
    public static final double G0_M_PER_S2 = 9.80665;

    /** The gas constant of dry air over g0. */
    static final double SCALE_M_PER_K = 287.05 / G0_M_PER_S2;

    /** From the humidity relative to water. */
    public static double specificHumidity(double pressureHpa, double temperatureK, double humidityPct) {
        double vapourHpa = Air.vapourPressureHpa(pressureHpa, temperatureK - Air.ZERO_CELSIUS_K, humidityPct);
        return 0.622 * vapourHpa / (pressureHpa - 0.378 * Math.min(vapourHpa, pressureHpa));
    }

    /** How much higher the other lies by the hypsometric equation. */
    public double riseToM(Level other) {
        return SCALE_M_PER_K * (virtualK() + other.virtualK()) / 2 * Math.log(pressureHpa / other.pressureHpa);
    }

    double virtualK() {
        return temperatureK * (1 + 0.608 * humidity);
    }

    /** Another level of the same column, at the height that goes with it. */
    Level continuedTo(double otherHpa, double otherK, double otherHumidity) {
        return new Level(
                otherHpa, heightM + riseToM(new Level(otherHpa, 0, otherK, otherHumidity)), otherK, otherHumidity);
    }
}
