package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;

/**
 * The optical model of Marini and Murray (1973), for elevations E above 10°. The factor f depends on the wavelength, g
 * on the site, and A and B on the weather:
 *
 * <pre>
 * slant = f/g (A + B) / (sin E + (B/(A + B)) / (sin E + 0.01))
 * </pre>
 */
final class MariniMurray implements OpticalZenith {
    /** With c this large, the last term b/(sin E + c) of a {@link ContinuedFraction} is the constant 0.01, to 1e-11. */
    private static final double C = 1e9;

    private static final double LAST_TERM = 0.01;

    private final double cos2Lat;
    private final double scale;

    MariniMurray(Site site, double wavelengthNm) {
        double um2 = wavelengthNm * wavelengthNm / 1e6;
        cos2Lat = Math.cos(2 * Math.toRadians(site.latitudeDeg()));
        scale = (0.9650 + 0.0164 / um2 + 0.000228 / (um2 * um2)) / (1 - 0.0026 * cos2Lat - 0.31e-6 * site.heightM());
    }

    @Override
    public Mapping mapping() {
        return Mapping.MARINI_MURRAY;
    }

    @Override
    public double hydrostaticM(double pressureHpa, double temperatureC) {
        return zenithM(pressureHpa, temperatureC, 0);
    }

    @Override
    public double nonHydrostaticM(double pressureHpa, double temperatureC, double humidityPct) {
        return zenithM(pressureHpa, temperatureC, humidityPct) - hydrostaticM(pressureHpa, temperatureC);
    }

    @Override
    public void coefficients(double pressureHpa, double temperatureC, double humidityPct, ContinuedFraction into) {
        double b = b(pressureHpa, temperatureC);
        into.set(b / (a(pressureHpa, temperatureC, humidityPct) + b), LAST_TERM * C, C);
    }

    private double zenithM(double pressureHpa, double temperatureC, double humidityPct) {
        double b = b(pressureHpa, temperatureC);
        double sum = a(pressureHpa, temperatureC, humidityPct) + b;
        return scale * sum / (1 + b / sum / (1 + LAST_TERM));
    }

    /** Returns A, with the vapour pressure of Magnus's formula, as in the report. */
    private static double a(double pressureHpa, double temperatureC, double humidityPct) {
        double vapourHpa =
                humidityPct / 100 * 6.11 * Math.exp(Math.log(10) * 7.5 * temperatureC / (237.3 + temperatureC));
        return 0.002357 * pressureHpa + 0.000141 * vapourHpa;
    }

    private double b(double pressureHpa, double temperatureC) {
        double kelvin = temperatureC + Air.ZERO_CELSIUS_K;
        double k = 1.163 - 0.00968 * cos2Lat - 0.00104 * kelvin + 0.00001435 * pressureHpa;
        return 1.084e-8 * pressureHpa * kelvin * k + 4.734e-8 * pressureHpa * pressureHpa / kelvin * 2 / (3 - 1 / k);
    }
}
