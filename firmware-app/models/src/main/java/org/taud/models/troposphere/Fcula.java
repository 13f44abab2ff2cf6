package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;

/**
 * The optical mapping function FCULa of Mendes et al. (2002), with the coefficients of the IERS Conventions (2010),
 * table 9.1. It is defined for the height above sea level, and gets that above the ellipsoid here: 50 m move the delay
 * at 10° by about 0.5 mm.
 */
final class Fcula {
    private Fcula() {}

    static void coefficients(Site site, double temperatureC, ContinuedFraction into) {
        double cosLat = Math.cos(Math.toRadians(site.latitudeDeg()));
        double heightM = site.heightM();
        into.set(
                1.21008e-3 + 1.7295e-6 * temperatureC + 3.191e-5 * cosLat - 1.8478e-8 * heightM,
                3.04965e-3 + 2.346e-6 * temperatureC - 1.035e-4 * cosLat - 1.856e-8 * heightM,
                6.8777e-2 + 1.972e-5 * temperatureC - 3.458e-3 * cosLat + 1.060e-7 * heightM);
    }
}
