package org.taud.models.vlbi;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.geodesy.Earth;
import org.taud.models.sky.Body;

/** The solid Earth tide: IERS Conventions (2010), eq. 7.5 and 7.6, and the largest term of table 7.3a. */
final class SolidTide {
    private static final double H3 = 0.292;
    private static final double L3 = 0.015;

    /** The resonance of the Earth's core lowers the response at the K1 frequency. */
    private static final double K1_HEIGHT_M = 0.012;

    private SolidTide() {}

    /** Returns the displacement in the ITRF, with its permanent part. */
    static Vector3D displacementM(Vector3D itrfM, SolarSystemState state) {
        Vector3D up = itrfM.normalize();
        double k1M = -K1_HEIGHT_M
                * Math.sin(2 * up.getDelta())
                * Math.sin(state.attitude().angleRad() + up.getAlpha());
        return raisedBy(Body.MOON, up, state).add(raisedBy(Body.SUN, up, state)).add(k1M, up);
    }

    private static Vector3D raisedBy(Body body, Vector3D up, SolarSystemState state) {
        Vector3D bodyM = state.attitude().toItrf(state.fromEarth(body).positionM());
        double parallax = Earth.RADIUS_M / bodyM.getNorm();
        double scaleM = body.gmM3PerS2() / Body.EARTH.gmM3PerS2() * Earth.RADIUS_M * Math.pow(parallax, 3);
        double cos = bodyM.normalize().dotProduct(up);
        double legendreP2 = 1.5 * up.getZ() * up.getZ() - 0.5;
        double h2 = 0.6078 - 0.0006 * legendreP2;
        double l2 = 0.0847 + 0.0002 * legendreP2;
        double radial = h2 * (1.5 * cos * cos - 0.5) + parallax * H3 * (2.5 * cos * cos - 1.5) * cos;
        double transverse = 3 * l2 * cos + parallax * L3 * (7.5 * cos * cos - 1.5);
        return new Vector3D(
                scaleM * radial, up, scaleM * transverse, bodyM.normalize().subtract(cos, up));
    }
}
