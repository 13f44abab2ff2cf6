package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;

/**
 * The optical zenith delay of Mendes and Pavlis (2004), with the hydrostatic part of eq. 26 and the non-hydrostatic
 * part of eq. 38. The IERS Conventions (2010) give the same model in eq. 9.3 to 9.7.
 */
final class MendesPavlis implements OpticalZenith {

    private final Site site;
    private final double hydrostaticMPerHpa;
    private final double nonHydrostaticMPerHpa;

    MendesPavlis(Site site, double wavelengthNm) {
        this.site = site;
        Dispersion dispersion = Dispersion.at(wavelengthNm);
        double fh = dispersion.hydrostatic();
        double fnh = dispersion.nonHydrostatic();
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
}
