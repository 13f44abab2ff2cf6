package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;

/** A Vienna mapping function at one site. It gives b and c by the season; TU Wien's products give a. */
public sealed interface Vienna permits Vmf1, Vmf3 {
    Mapping mapping();

    double bh(long unixMs);

    double ch(long unixMs);

    double bw(long unixMs);

    double cw(long unixMs);

    /** Carries a grid node's hydrostatic zenith delay to a site at another height, by way of the pressure. */
    static double hydrostaticAtSiteM(Site site, double nodeLatitudeDeg, double nodeHeightM, double nodeZhdM) {
        double pressureRatio = Math.pow(1 - 2.26e-5 * (site.heightM() - nodeHeightM), 5.225);
        return nodeZhdM
                * pressureRatio
                * Air.gravityFactor(nodeLatitudeDeg, nodeHeightM)
                / Air.gravityFactor(nodeLatitudeDeg, site.heightM());
    }

    /** The same for the wet delay, with a scale height of 2 km. */
    static double wetAtSiteM(Site site, double nodeHeightM, double nodeZwdM) {
        return nodeZwdM * Math.exp(-(site.heightM() - nodeHeightM) / 2000);
    }
}
