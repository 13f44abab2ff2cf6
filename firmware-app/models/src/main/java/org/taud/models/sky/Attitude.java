package org.taud.models.sky;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;

/**
 * The Earth's orientation at one instant: the rotation between the terrestrial frame (ITRF) and the celestial one
 * (GCRS). It is not the attitude of a spacecraft. {@link EarthRotation} computes it.
 *
 * <p>The rotation is the CIO-based one of the IERS Conventions (2010), chapter 5. From the ITRF it applies polar
 * motion, then the Earth rotation angle, and then precession and nutation.
 */
public final class Attitude {
    /** This is the rate of the Earth rotation angle: IERS Conventions (2010), eq. 5.15. */
    private static final double RAD_PER_S = 2 * Math.PI * 1.002_737_811_911_354_6 / Utc.S_PER_DAY;

    private final Epoch tt;
    private final Epoch tdb;
    private final Axes precession;
    private final double angleRad;
    private final double ut1SigmaS;
    private final Axes polarMotion;

    Attitude(Epoch tt, Epoch tdb, Axes precession, double angleRad, double ut1SigmaS, Axes polarMotion) {
        this.ut1SigmaS = ut1SigmaS;
        this.tt = tt;
        this.tdb = tdb;
        this.precession = precession;
        this.angleRad = angleRad;
        this.polarMotion = polarMotion;
    }

    /** {@return the instant in TT} */
    public Epoch tt() {
        return tt;
    }

    /** {@return the instant in TDB, at the geocentre} */
    public Epoch tdb() {
        return tdb;
    }

    /** {@return the Earth rotation angle, from 0 to 2π radians} */
    public double angleRad() {
        return angleRad;
    }

    /** {@return the standard deviation of that angle in radians, from the error of UT1 that the EOP table states} */
    public double angleSigmaRad() {
        return RAD_PER_S * ut1SigmaS;
    }

    /**
     * {@return the GCRS position and velocity of a point that is fixed to the Earth, in metres and m/s}
     *
     * @param itrfM the point in the ITRF, in metres
     * @param laterS the seconds after this instant, within about ±1. Only the Earth rotation angle is advanced
     */
    public Motion toGcrs(Vector3D itrfM, double laterS) {
        Vector3D intermediateM = rotatedAboutZ(polarMotion.applyInverse(itrfM), angleRad + RAD_PER_S * laterS);
        return new Motion(
                precession.applyInverse(intermediateM),
                precession.applyInverse(
                        new Vector3D(-RAD_PER_S * intermediateM.getY(), RAD_PER_S * intermediateM.getX(), 0)));
    }

    /**
     * {@return the same vector on the ITRF's axes at this instant} It is only rotated, so it must not be a velocity.
     *
     * @param gcrs a position or a direction in the GCRS, in any unit
     */
    public Vector3D toItrf(Vector3D gcrs) {
        return polarMotion.apply(rotatedAboutZ(precession.apply(gcrs), -angleRad));
    }

    private static Vector3D rotatedAboutZ(Vector3D vector, double rad) {
        double cos = Math.cos(rad);
        double sin = Math.sin(rad);
        return new Vector3D(
                cos * vector.getX() - sin * vector.getY(), sin * vector.getX() + cos * vector.getY(), vector.getZ());
    }
}
