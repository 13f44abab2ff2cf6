package org.taud.models.vlbi;

import static org.taud.models.vlbi.SolarSystemState.C;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.geodesy.Earth;
import org.taud.models.sky.Body;
import org.taud.models.sky.Motion;

/**
 * A quasar's wavefront: the consensus model of the IERS Conventions (2010), eq. 11.9, with γ = 1. The names are those
 * of that equation, and velocities are in units of c.
 */
final class PlaneWave implements Wavefront {
    /** This replaces |x| + K·x at the geocentre, where the Earth's own term diverges. It cancels on a baseline. */
    private static final double GEOCENTRE_NUMERATOR_M = 2 * Earth.RADIUS_M;

    private final SolarSystemState state;
    private final Vector3D x1;
    private final Vector3D k;

    PlaneWave(SolarSystemState state, Vector3D station1M, RadioSource.Quasar quasar) {
        this.state = state;
        x1 = station1M;
        k = new Vector3D(quasar.rightAscensionRad(), quasar.declinationRad());
    }

    @Override
    public double delayS(Vector3D itrf2M) {
        Motion station2 = state.attitude().toGcrs(itrf2M, 0);
        Vector3D b = station2.positionM().subtract(x1);
        Vector3D v = state.earth().velocityMPerS().scalarMultiply(1 / C);
        Vector3D w2 = station2.velocityMPerS().scalarMultiply(1 / C);
        double geometricS = k.dotProduct(b) / C * (1 - 2 * state.potential() - v.getNormSq() / 2 - v.dotProduct(w2));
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
        return state.earth().velocityMPerS();
    }

    /** Returns the gravitational delay by eq. 11.1 to 11.5, with the second-order term of eq. 11.14 for the Sun. */
    private double gravityS(Vector3D x2) {
        Vector3D b = x2.subtract(x1);
        Vector3D x2OnArrivalM = x2.subtract(k.dotProduct(b) / C, state.earth().velocityMPerS());
        double sumM = 0;
        for (Body body : Body.values()) {
            Vector3D bodyM = state.atClosestApproachM(body, x1, k, Double.POSITIVE_INFINITY);
            Vector3D r1 = x1.subtract(bodyM);
            Vector3D r2 = (body == Body.EARTH ? x2 : x2OnArrivalM).subtract(bodyM);
            double m = SolarSystemState.schwarzschildRadiusM(body);
            double numeratorM = r1.getNorm() == 0 ? GEOCENTRE_NUMERATOR_M : r1.getNorm() + k.dotProduct(r1);
            sumM += m * Math.log(numeratorM / (r2.getNorm() + k.dotProduct(r2)));
            if (body == Body.SUN) {
                sumM += m * m * b.dotProduct(r1.normalize().add(k)) / (numeratorM * numeratorM);
            }
        }
        return sumM / C;
    }
}
