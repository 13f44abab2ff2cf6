package org.taud.models.troposphere;

import org.taud.models.Quantity;

/**
 * The refractivity of moist air at one optical wavelength, for 375 ppm of CO2. As in Ciddor (1996), eq. 5, dry air and
 * water vapour each add a part that is proportional to their density. With ρ the total density in kg/m³, q the specific
 * humidity and σ the wave number in 1/µm:
 *
 * <pre>
 * 1e6 (n - 1) = ρ ((1 - q) D + q W)
 * phase  D = 0.0081605 C (5792105/(238.0185 - σ²) + 167917/(57.362 - σ²))   Ciddor, eq. 1 and 2
 *        W = 1.036576 (295.235 + 2.6422 σ² - 0.032380 σ⁴ + 0.004028 σ⁶)     Ciddor, eq. 3
 * group  D = 236.4381 f_h      Mendes and Pavlis (2004), eq. 20
 *        W = 334.272 f_nh      Mendes and Pavlis (2004), eq. 32
 * </pre>
 *
 * <p>C is the factor for CO2. The leading constants are taud's: they divide each formula by the density of its standard
 * dry air or water vapour, and undo the normalisation of f_h and f_nh.
 *
 * @param waveNumber2 σ², the inverse square of the vacuum wavelength, in 1/µm²
 */
public record Dispersion(double waveNumber2) {
    /** This is Ciddor (1996), eq. 2, for the conventional 375 ppm. Today's 425 ppm would add 0.065 mm at the zenith. */
    private static final double CO2_FACTOR = 1 + 0.534e-6 * (375 - 450);

    /**
     * {@return the dispersion at a wavelength}
     *
     * @param wavelengthNm in vacuum, from 300 to 1690 nm
     * @throws IllegalArgumentException if it is out of range
     */
    public static Dispersion at(double wavelengthNm) {
        return new Dispersion(square(1000 / Quantity.WAVELENGTH_NM.require(wavelengthNm)));
    }

    /**
     * {@return n - 1 for the group index, which delays a pulse}
     *
     * @param densityKgPerM3 of the moist air, in kg/m³
     * @param humidity specific, in kg/kg
     */
    public double group(double densityKgPerM3, double humidity) {
        return 1e-6
                * densityKgPerM3
                * ((1 - humidity) * 236.4381 * hydrostatic() + humidity * 334.272 * nonHydrostatic());
    }

    /**
     * {@return n - 1 for the phase index, which bends a ray}
     *
     * @param densityKgPerM3 of the moist air, in kg/m³
     * @param humidity specific, in kg/kg
     */
    public double phase(double densityKgPerM3, double humidity) {
        double s2 = waveNumber2;
        double dry = 0.0081605 * CO2_FACTOR * (5_792_105 / (238.0185 - s2) + 167_917 / (57.362 - s2));
        double wet = 1.036576 * (295.235 + 2.6422 * s2 - 0.032380 * s2 * s2 + 0.004028 * s2 * s2 * s2);
        return 1e-6 * densityKgPerM3 * ((1 - humidity) * dry + humidity * wet);
    }

    /** Returns f_h of Mendes and Pavlis (2004), eq. 20, which is 1 at 532 nm. */
    double hydrostatic() {
        double s2 = waveNumber2;
        return 0.01
                * CO2_FACTOR
                * (19990.975 * (238.0185 + s2) / square(238.0185 - s2)
                        + 579.55174 * (57.362 + s2) / square(57.362 - s2));
    }

    /** Returns f_nh of Mendes and Pavlis (2004), eq. 32. */
    double nonHydrostatic() {
        double s2 = waveNumber2;
        return 0.003101 * (295.235 + 3 * 2.6422 * s2 - 5 * 0.032380 * s2 * s2 + 7 * 0.004028 * s2 * s2 * s2);
    }

    private static double square(double x) {
        return x * x;
    }
}
