package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;

/**
 * The radio zenith delays of Saastamoinen (1972), eq. 19a, with the constant of Davis et al. (1985). The hydrostatic
 * one is that of the IERS Conventions (2010), eq. 9.11.
 */
final class Saastamoinen {
    private static final double M_PER_HPA = 0.0022768;

    private Saastamoinen() {}

    static double hydrostaticM(Site site, double pressureHpa) {
        return M_PER_HPA * pressureHpa / Air.gravityFactor(site.latitudeDeg(), site.heightM());
    }

    /** This is only a first guess, since humidity at the ground predicts the delay to a few centimetres. */
    static double wetM(double temperatureC, double vapourHpa) {
        return M_PER_HPA * (1255 / (temperatureC + Air.ZERO_CELSIUS_K) + 0.05) * vapourHpa;
    }
}
