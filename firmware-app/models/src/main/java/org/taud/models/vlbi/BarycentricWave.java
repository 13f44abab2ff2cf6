package org.taud.models.vlbi;

import static org.taud.models.vlbi.SolarSystemState.C;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.sky.Body;
import org.taud.models.sky.Motion;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;

/**
 * The wavefront from an orbit around the Sun or the barycentre, after Sekido and Fukushima (2006). Both stations are taken
 * at station 1's time. Positions are kept from the Earth, since barycentric ones would round the stations off.
 */
final class BarycentricWave implements Wavefront {
    /** The mean rate of TCB against TCG. */
    private static final double L_C = 1.480_826_867_41e-8;

    private final SolarSystemState sky;
    private final Vector3D v;
    private final Vector3D x1;

    /** Station 1's clock is this far ahead of the geocentre's in TDB. */
    private final double aheadS;

    private final Vector3D sourceM;

    BarycentricWave(SolarSystemState sky, Vector3D station1M, Trajectory orbit) {
        this.sky = sky;
        v = sky.earth().velocityMPerS().scalarMultiply(1 / C);
        x1 = station1M;
        aheadS = v.dotProduct(x1) / C;
        Vector3D at1M = inBcrs(x1);
        sourceM = LightTime.emittedFromM(
                orbit,
                sky.attitude().tdb().plus(aheadS),
                time -> fromEarthM(orbit, time),
                fromM -> fromM.distance(at1M) / C + gravityS(fromM, at1M, at1M));
    }

    @Override
    public double delayS(Vector3D itrf2M) {
        Motion station2 = sky.attitude().toGcrs(itrf2M, 0);
        Vector3D b = station2.positionM().subtract(x1);
        Vector3D w2 = station2.velocityMPerS().scalarMultiply(1 / C);
        Vector3D v2 = v.add(w2);
        Vector3D at1M = inBcrs(x1);
        Vector3D at2M = inBcrs(station2.positionM());
        Vector3D r2 = sourceM.subtract(at2M);
        Vector3D k = LightTime.pseudoDirection(sourceM.subtract(at1M), r2);
        double kbM = k.dotProduct(b);
        double beta = r2.normalize().dotProduct(v2);
        double halley = (v2.getNormSq() - beta * beta) * kbM / (2 * r2.getNorm());

        double gravityS = gravityS(sourceM, at2M, at2M.subtract(kbM, v2)) - gravityS(sourceM, at1M, at1M);
        double geometricS = kbM / C * (1 - 2 * sky.potential() - v.getNormSq() / 2 - v.dotProduct(w2));
        double simultaneityS = v.dotProduct(b) / C * (1 + beta - k.dotProduct(v.add(2, w2)) / 2);
        return (gravityS - geometricS - simultaneityS) / ((1 + beta) * (1 + halley));
    }

    @Override
    public Vector3D direction(Vector3D stationM) {
        return sourceM.subtract(stationM).normalize();
    }

    @Override
    public Vector3D frameVelocityMPerS() {
        return sky.earth().velocityMPerS();
    }

    @Override
    public double distanceM() {
        return sourceM.getNorm();
    }

    private Vector3D fromEarthM(Trajectory orbit, Epoch tdb) {
        Vector3D fromCentreM = orbit.at(tdb).positionM();
        Vector3D barycentricM = orbit.centre() == Trajectory.Centre.SUN
                ? fromCentreM.add(sky.system().at(Body.SUN, tdb).positionM())
                : fromCentreM;
        return barycentricM.subtract(sky.earth().positionM()).subtract(aheadS * C, v);
    }

    /** Scaled to TDB's units, and contracted along the Earth's motion. */
    private Vector3D inBcrs(Vector3D gcrsM) {
        return new Vector3D(1 - sky.potential() - L_C, gcrsM, -v.dotProduct(gcrsM) / 2, v);
    }

    /** The Earth moves with the station, so its term takes the station as it is now. The others take it at the arrival. */
    private double gravityS(Vector3D fromM, Vector3D nowM, Vector3D onArrivalM) {
        Vector3D toSourceM = fromM.subtract(x1);
        double sumS = 0;
        for (Body body : Body.values()) {
            Vector3D bodyM = sky.asPassedM(body, x1, toSourceM.normalize(), toSourceM.getNorm() / C);
            sumS += LightTime.gravityS(
                    body, fromM.subtract(bodyM), (body == Body.EARTH ? nowM : onArrivalM).subtract(bodyM));
        }
        return sumS;
    }
}
