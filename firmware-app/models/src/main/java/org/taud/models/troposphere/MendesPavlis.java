package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;

/** Optical zenith delay: Mendes and Pavlis (2004), as in the IERS Conventions (2010), section 9.1.1. */
final class MendesPavlis implements OpticalZenith {
    /** The conventional value. Today's 425 ppm would add 0.065 mm. */
    private static final double CO2_PPM = 375;

    private final Site site;
    private final double hydrostaticMPerHpa;
    private final double nonHydrostaticMPerHpa;

    MendesPavlis(Site site, double wavelengthNm) {
        this.site = site;
        double s2 = square(1000 / wavelengthNm); // wave number squared, per µm²
        double fh = 0.01
                * (1 + 0.534e-6 * (CO2_PPM - 450))
                * (19990.975 * (238.0185 + s2) / square(238.0185 - s2)
                        + 579.55174 * (57.362 + s2) / square(57.362 - s2));
        double fnh = 0.003101 * (295.235 + 3 * 2.6422 * s2 - 5 * 0.032380 * s2 * s2 + 7 * 0.004028 * s2 * s2 * s2);
        double fs = Air.gravityFactor(site.latitudeDeg(), site.heightM());
        hydrostaticMPerHpa = 0.002416579 * fh / fs;
        nonHydrostaticMPerHpa = 1e-4 * (5.316 * fnh - 3.759 * fh) / fs;
    }

    @Override
    public Mapping mapping() {
        return Mapping.FCULA;
    }

    @Override
    public double hydrostaticM(double pressureHpa, double temperatureC) {
        return hydrostaticMPerHpa * pressureHpa;
    }

    @Override
    public double nonHydrostaticM(double pressureHpa, double temperatureC, double humidityPct) {
        return nonHydrostaticMPerHpa * Air.vapourPressureHpa(pressureHpa, temperatureC, humidityPct);
    }

    @Override
    public void coefficients(double pressureHpa, double temperatureC, double humidityPct, ContinuedFraction into) {
        Fcula.coefficients(site, temperatureC, into);
    }

    private static double square(double x) {
        return x * x;
    }
}
