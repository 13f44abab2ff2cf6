package org.taud.models.troposphere;

import org.taud.models.Quantity;

/**
 * Ciddor's refractivity of air at one wavelength. The group's factors are those of Mendes and Pavlis (2004).
 *
 * @param waveNumber2 per µm²
 */
public record Dispersion(double waveNumber2) {
    /** For the conventional 375 ppm of CO2. Today's 425 ppm would add 0.065 mm. */
    private static final double CO2_FACTOR = 1 + 0.534e-6 * (375 - 450);

    public static Dispersion at(double wavelengthNm) {
        return new Dispersion(square(1000 / Quantity.WAVELENGTH_NM.require(wavelengthNm)));
    }

    /** n - 1 for the speed of a pulse, from the air's density and its specific humidity. */
    public double group(double densityKgPerM3, double humidity) {
        return 1e-6
                * densityKgPerM3
                * ((1 - humidity) * 236.4381 * hydrostatic() + humidity * 334.272 * nonHydrostatic());
    }

    /** The same for the ray's bending. */
    public double phase(double densityKgPerM3, double humidity) {
        double s2 = waveNumber2;
        double dry = 0.0081605 * CO2_FACTOR * (5_792_105 / (238.0185 - s2) + 167_917 / (57.362 - s2));
        double wet = 1.036576 * (295.235 + 2.6422 * s2 - 0.032380 * s2 * s2 + 0.004028 * s2 * s2 * s2);
        return 1e-6 * densityKgPerM3 * ((1 - humidity) * dry + humidity * wet);
    }

    /** Their f_h, 1 at 532 nm. */
    double hydrostatic() {
        double s2 = waveNumber2;
        return 0.01
                * CO2_FACTOR
                * (19990.975 * (238.0185 + s2) / square(238.0185 - s2)
                        + 579.55174 * (57.362 + s2) / square(57.362 - s2));
    }

    /** Their f_nh. */
    double nonHydrostatic() {
        double s2 = waveNumber2;
        return 0.003101 * (295.235 + 3 * 2.6422 * s2 - 5 * 0.032380 * s2 * s2 + 7 * 0.004028 * s2 * s2 * s2);
    }

    private static double square(double x) {
        return x * x;
    }
}
