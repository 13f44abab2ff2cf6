package org.taud.models.vlbi;

import static org.taud.models.vlbi.SolarSystemState.C;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.geodesy.Earth;
import org.taud.models.sky.Body;
import org.taud.models.sky.Motion;

/** A quasar's wavefront: the consensus model, IERS Conventions (2010), eq. 11.9. */
final class PlaneWave implements Wavefront {
    /** Stands for r + K·r at the geocentre, where the Earth's own delay has no limit. It cancels on a baseline. */
    private static final double GEOCENTRE_MISS_M = 2 * Earth.RADIUS_M;

    private final SolarSystemState sky;
    private final Vector3D x1;
    private final Vector3D k;

    PlaneWave(SolarSystemState sky, Vector3D station1M, RadioSource.Quasar quasar) {
        this.sky = sky;
        x1 = station1M;
        k = new Vector3D(quasar.rightAscensionRad(), quasar.declinationRad());
    }

    @Override
    public double delayS(Vector3D itrf2M) {
        Motion station2 = sky.attitude().toGcrs(itrf2M, 0);
        Vector3D b = station2.positionM().subtract(x1);
        Vector3D v = sky.earth().velocityMPerS().scalarMultiply(1 / C);
        Vector3D w2 = station2.velocityMPerS().scalarMultiply(1 / C);
        double geometricS = k.dotProduct(b) / C * (1 - 2 * sky.potential() - v.getNormSq() / 2 - v.dotProduct(w2));
        double simultaneityS = v.dotProduct(b) / C * (1 + k.dotProduct(v) / 2);
        return (gravityS(station2.positionM()) - geometricS - simultaneityS) / (1 + k.dotProduct(v.add(w2)));
    }

    @Override
    public Vector3D direction(Vector3D stationM) {
        return k;
    }

    @Override
    public double distanceM() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Vector3D frameVelocityMPerS() {
        return sky.earth().velocityMPerS();
    }

    /** Eq. 11.1 to 11.5, and 11.14 for the Sun's bending. */
    private double gravityS(Vector3D x2) {
        Vector3D b = x2.subtract(x1);
        Vector3D movedOnM = x2.subtract(k.dotProduct(b) / C, sky.earth().velocityMPerS());
        double sumM = 0;
        for (Body body : Body.values()) {
            Vector3D bodyM = sky.asPassedM(body, x1, k, Double.POSITIVE_INFINITY);
            Vector3D p1 = x1.subtract(bodyM);
            Vector3D p2 = (body == Body.EARTH ? x2 : movedOnM).subtract(bodyM);
            double m = SolarSystemState.schwarzschildRadiusM(body);
            double miss1M = p1.getNorm() == 0 ? GEOCENTRE_MISS_M : p1.getNorm() + k.dotProduct(p1);
            sumM += m * Math.log(miss1M / (p2.getNorm() + k.dotProduct(p2)));
            if (body == Body.SUN) {
                sumM += m * m * b.dotProduct(p1.normalize().add(k)) / (miss1M * miss1M);
            }
        }
        return sumM / C;
    }
}
