package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;

/**
 * A Vienna mapping function at one site. It gives the dimensionless coefficients b and c of the
 * {@link ContinuedFraction} by the season, and TU Wien's products give a.
 */
public sealed interface Vienna permits Vmf1, Vmf3 {
    /** {@return which of the Vienna functions this is} */
    Mapping mapping();

    /**
     * {@return the hydrostatic coefficient b}
     *
     * @param unixMs UTC in milliseconds since 1970
     */
    double bh(long unixMs);

    /**
     * {@return the hydrostatic coefficient c}
     *
     * @param unixMs UTC in milliseconds since 1970
     */
    double ch(long unixMs);

    /**
     * {@return the wet coefficient b}
     *
     * @param unixMs UTC in milliseconds since 1970
     */
    double bw(long unixMs);

    /**
     * {@return the wet coefficient c}
     *
     * @param unixMs UTC in milliseconds since 1970
     */
    double cw(long unixMs);

    /**
     * {@return a grid node's zenith hydrostatic delay, reduced to a site's height, in metres} The delay is turned into
     * a pressure, which is reduced by Kouba (2008), eq. 4.
     *
     * @param site gives the height to reduce to
     * @param nodeLatitudeDeg the node's geodetic latitude, in degrees
     * @param nodeHeightM the grid's height at the node, in metres above the ellipsoid
     * @param nodeZhdM the delay at that height, in metres
     */
    static double hydrostaticAtSiteM(Site site, double nodeLatitudeDeg, double nodeHeightM, double nodeZhdM) {
        double pressureRatio = Math.pow(1 - 2.26e-5 * (site.heightM() - nodeHeightM), 5.225);
        return nodeZhdM
                * pressureRatio
                * Air.gravityFactor(nodeLatitudeDeg, nodeHeightM)
                / Air.gravityFactor(nodeLatitudeDeg, site.heightM());
    }

    /**
     * {@return a grid node's zenith wet delay, reduced to a site's height, in metres} The scale height is 2 km, as in
     * Kouba (2008), eq. 5.
     *
     * @param site gives the height to reduce to
     * @param nodeHeightM the grid's height at the node, in metres above the ellipsoid
     * @param nodeZwdM the delay at that height, in metres
     */
    static double wetAtSiteM(Site site, double nodeHeightM, double nodeZwdM) {
        return nodeZwdM * Math.exp(-(site.heightM() - nodeHeightM) / 2000);
    }
}
