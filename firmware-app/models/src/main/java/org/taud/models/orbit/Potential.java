package org.taud.models.orbit;

import org.taud.models.geodesy.Earth;

/** The Earth's gravitational potential, positive and without the centrifugal part. */
public interface Potential {
    /** The central term and the flattening: Larson et al. (2007), eq. 7, with the opposite sign. */
    Potential J2 = (x, y, z) -> {
        double radius2 = x * x + y * y + z * z;
        double oblateness = Earth.J2 * Earth.RADIUS_M * Earth.RADIUS_M / radius2 * (3 * z * z / radius2 - 1) / 2;
        return Earth.GM_M3_PER_S2 / Math.sqrt(radius2) * (1 - oblateness);
    };

    /**
     * {@return the potential in m²/s², which is about +GM/r} It holds outside the Earth.
     *
     * @param xM Earth-fixed, in metres towards longitude 0°
     * @param yM Earth-fixed, in metres towards 90° east
     * @param zM Earth-fixed, in metres towards the north pole
     */
    double m2PerS2(double xM, double yM, double zM);
}
