package org.taud.models.sky;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;

/** How the ITRF lies in the GCRS at one instant. */
public final class Attitude {
    /** Of the Earth rotation angle: IERS Conventions (2010), eq. 5.15. */
    private static final double RAD_PER_S = 2 * Math.PI * 1.002_737_811_911_354_6 / Utc.S_PER_DAY;

    private final Epoch tt;
    private final Epoch tdb;
    private final RotationMatrix precession;
    private final double angleRad;
    private final double ut1SigmaS;
    private final RotationMatrix polarMotion;

    Attitude(
            Epoch tt,
            Epoch tdb,
            RotationMatrix precession,
            double angleRad,
            double ut1SigmaS,
            RotationMatrix polarMotion) {
        this.ut1SigmaS = ut1SigmaS;
        this.tt = tt;
        this.tdb = tdb;
        this.precession = precession;
        this.angleRad = angleRad;
        this.polarMotion = polarMotion;
    }

    public Epoch tt() {
        return tt;
    }

    /** At the geocentre. */
    public Epoch tdb() {
        return tdb;
    }

    /** The Earth rotation angle. */
    public double angleRad() {
        return angleRad;
    }

    /** Its standard deviation, as the EOP table states it. */
    public double angleSigmaRad() {
        return RAD_PER_S * ut1SigmaS;
    }

    /** A point fixed to the Earth, in the GCRS, up to a second after this instant. */
    public Motion toGcrs(Vector3D itrfM, double laterS) {
        Vector3D turnedM = turned(polarMotion.applyInverse(itrfM), angleRad + RAD_PER_S * laterS);
        return new Motion(
                precession.applyInverse(turnedM),
                precession.applyInverse(new Vector3D(-RAD_PER_S * turnedM.getY(), RAD_PER_S * turnedM.getX(), 0)));
    }

    public Vector3D toItrf(Vector3D gcrs) {
        return polarMotion.apply(turned(precession.apply(gcrs), -angleRad));
    }

    private static Vector3D turned(Vector3D vector, double rad) {
        double cos = Math.cos(rad);
        double sin = Math.sin(rad);
        return new Vector3D(
                cos * vector.getX() - sin * vector.getY(), sin * vector.getX() + cos * vector.getY(), vector.getZ());
    }
}
