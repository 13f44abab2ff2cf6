package org.taud.models.vlbi;

import static org.taud.models.vlbi.SolarSystemState.C;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.sky.Attitude;
import org.taud.models.sky.Body;
import org.taud.models.sky.Trajectory;

/**
 * The wavefront from an orbit around the Earth. This is taud's own light-time solution in the GCRS, and needs no
 * planetary ephemeris. The source x0 is at the emission time for station 1, x1. With y station 2 at t1 + τ, the delay τ
 * is found by iteration from 0:
 *
 * <pre>
 * τ = -K·(y - x1)/c + S(y) - S(x1)
 * </pre>
 *
 * <p>K is {@link LightTime#pseudoDirection}, and S is {@link LightTime#gravityS} for the Earth alone.
 */
final class GeocentricWave implements Wavefront {
    /** Each iteration gains six digits. */
    private static final int ITERATIONS = 3;

    private final Attitude attitude;
    private final Vector3D x1;
    private final Vector3D x0;

    GeocentricWave(Attitude attitude, Vector3D station1M, Trajectory orbit) {
        this.attitude = attitude;
        x1 = station1M;
        x0 = LightTime.emittedFromM(
                orbit,
                attitude.tt(),
                time -> orbit.at(time).positionM(),
                sourceM -> sourceM.distance(station1M) / C + LightTime.gravityS(Body.EARTH, sourceM, station1M));
    }

    @Override
    public double delayS(Vector3D itrf2M) {
        double delayS = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Vector3D x2 = attitude.toGcrs(itrf2M, delayS).positionM();
            Vector3D k = LightTime.pseudoDirection(x0.subtract(x1), x0.subtract(x2));
            delayS = -k.dotProduct(x2.subtract(x1)) / C
                    + LightTime.gravityS(Body.EARTH, x0, x2)
                    - LightTime.gravityS(Body.EARTH, x0, x1);
        }
        return delayS;
    }

    @Override
    public Vector3D direction(Vector3D stationM) {
        return x0.subtract(stationM).normalize();
    }

    @Override
    public double distanceM() {
        return x0.getNorm();
    }

    @Override
    public Vector3D frameVelocityMPerS() {
        return Vector3D.ZERO;
    }
}
