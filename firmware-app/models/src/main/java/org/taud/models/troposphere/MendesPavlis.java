package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;

/** Optical zenith delay: Mendes and Pavlis (2004), as in the IERS Conventions (2010), section 9.1.1. */
final class MendesPavlis {
    /** The conventional value. Today's 425 ppm would add 0.065 mm. */
    private static final double CO2_PPM = 375;

    private final double hydrostaticMPerHpa;
    private final double nonHydrostaticMPerHpa;

    MendesPavlis(Site site, double wavelengthNm) {
        double s2 = square(1000 / wavelengthNm); // wave number squared, per µm²
        double fh = 0.01
                * (1 + 0.534e-6 * (CO2_PPM - 450))
                * (19990.975 * (238.0185 + s2) / square(238.0185 - s2)
                        + 579.55174 * (57.362 + s2) / square(57.362 - s2));
        double fnh = 0.003101 * (295.235 + 3 * 2.6422 * s2 - 5 * 0.032380 * s2 * s2 + 7 * 0.004028 * s2 * s2 * s2);
        double fs = Air.gravityFactor(site);
        hydrostaticMPerHpa = 0.002416579 * fh / fs;
        nonHydrostaticMPerHpa = 1e-4 * (5.316 * fnh - 3.759 * fh) / fs;
    }

    double hydrostaticM(double pressureHpa) {
        return hydrostaticMPerHpa * pressureHpa;
    }

    double nonHydrostaticM(double vapourHpa) {
        return nonHydrostaticMPerHpa * vapourHpa;
    }

    private static double square(double x) {
        return x * x;
    }
}
