package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;

/** Radio zenith delays: Saastamoinen (1972) with the constant of Davis et al. (1985). */
final class Saastamoinen {
    private static final double M_PER_HPA = 0.0022768;

    private Saastamoinen() {}

    static double hydrostaticM(Site site, double pressureHpa) {
        return M_PER_HPA * pressureHpa / Air.gravityFactor(site.latitudeDeg(), site.heightM());
    }

    /** A first guess only: humidity at the ground predicts the column to a few centimetres. */
    static double wetM(double temperatureC, double vapourHpa) {
        return M_PER_HPA * (1255 / (temperatureC + Air.ZERO_CELSIUS_K) + 0.05) * vapourHpa;
    }
}
