package org.taud.models.vlbi;

import static org.taud.models.vlbi.SolarSystemState.C;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.sky.Body;
import org.taud.models.sky.Motion;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;

/**
 * The wavefront from an orbit around the Sun or the barycentre: the finite-distance model of Sekido and Fukushima
 * (2006). The equation numbers are theirs; {@code docs/references.md} lists the misprints of an earlier version.
 *
 * <p>Both stations x1 and x2 are in the GCRS at station 1's time t1, and b = x2 - x1. Station 2 has the GCRS velocity
 * w2. The Earth has the barycentric position XE and velocity V, and V2 = V + w2. U is the Sun's potential at the
 * geocentre over c². Velocities are in units of c, here and in the code.
 *
 * <pre>
 * T1 = t1 + (TDB - TT) + V·x1/c
 * Xi = XE(T1) + (1 - U - LC) xi - (V·xi) V/2                       eq. 15
 * T1 - T0 = |X0(T0) - X1|/c + S(X1),  solved for the emission T0   eq. 16
 * Ri = X0(T0) - Xi                                                 eq. 13
 * K  = (R1 + R2)/(|R1| + |R2|),    β = V2·R2/|R2|
 * H  = (V2² - β²) K·b/(2 |R2|)
 * G  = S(X2 - V2 K·b) - S(X1)
 *           G - K·b/c (1 - 2U - V²/2 - V·w2) - V·b/c (1 + β - K·(V + 2 w2)/2)
 * t2 - t1 = -----------------------------------------------------------------    eq. 20
 *                                  (1 + β)(1 + H)
 * </pre>
 *
 * <p>S is the gravitational delay from the source to a station (eq. 17), summed over the bodies as in
 * {@link LightTime#gravityS}. H is Halley's second-order correction. The code keeps every position relative to XE(T1),
 * since barycentric coordinates would round the stations' positions off.
 */
final class BarycentricWave implements Wavefront {
    /** This is the mean rate of TCB against TCG. */
    private static final double L_C = 1.480_826_867_41e-8;

    private final SolarSystemState state;
    private final Vector3D v;
    private final Vector3D x1;

    /** This is V·x1/c: an event at station 1 is this much later in TDB than one at the geocentre with the same TT. */
    private final double tdbOffsetS;

    /** This is X0(T0) - XE(T1). */
    private final Vector3D sourceM;

    BarycentricWave(SolarSystemState state, Vector3D station1M, Trajectory orbit) {
        this.state = state;
        v = state.earth().velocityMPerS().scalarMultiply(1 / C);
        x1 = station1M;
        tdbOffsetS = v.dotProduct(x1) / C;
        Vector3D at1M = inBcrs(x1);
        sourceM = LightTime.emittedFromM(
                orbit,
                state.attitude().tdb().plus(tdbOffsetS),
                time -> fromEarthM(orbit, time),
                fromM -> fromM.distance(at1M) / C + gravityS(fromM, at1M, at1M));
    }

    @Override
    public double delayS(Vector3D itrf2M) {
        Motion station2 = state.attitude().toGcrs(itrf2M, 0);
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
        double geometricS = kbM / C * (1 - 2 * state.potential() - v.getNormSq() / 2 - v.dotProduct(w2));
        double simultaneityS = v.dotProduct(b) / C * (1 + beta - k.dotProduct(v.add(2, w2)) / 2);
        return (gravityS - geometricS - simultaneityS) / ((1 + beta) * (1 + halley));
    }

    @Override
    public Vector3D direction(Vector3D stationM) {
        return sourceM.subtract(stationM).normalize();
    }

    @Override
    public Vector3D frameVelocityMPerS() {
        return state.earth().velocityMPerS();
    }

    @Override
    public double distanceM() {
        return sourceM.getNorm();
    }

    private Vector3D fromEarthM(Trajectory orbit, Epoch tdb) {
        Vector3D fromCentreM = orbit.at(tdb).positionM();
        Vector3D barycentricM = orbit.centre() == Trajectory.Centre.SUN
                ? fromCentreM.add(state.system().at(Body.SUN, tdb).positionM())
                : fromCentreM;
        return barycentricM.subtract(state.earth().positionM()).subtract(tdbOffsetS * C, v);
    }

    /** Eq. 15 scales a station's vector to the units of TDB, and contracts it along the Earth's motion. */
    private Vector3D inBcrs(Vector3D gcrsM) {
        return new Vector3D(1 - state.potential() - L_C, gcrsM, -v.dotProduct(gcrsM) / 2, v);
    }

    /**
     * Returns S. The Earth moves with the station, so its term uses the station at T1. The other bodies use the station
     * at the arrival of the wavefront.
     */
    private double gravityS(Vector3D fromM, Vector3D nowM, Vector3D onArrivalM) {
        Vector3D toSourceM = fromM.subtract(x1);
        double sumS = 0;
        for (Body body : Body.values()) {
            Vector3D bodyM = state.atClosestApproachM(body, x1, toSourceM.normalize(), toSourceM.getNorm() / C);
            sumS += LightTime.gravityS(
                    body, fromM.subtract(bodyM), (body == Body.EARTH ? nowM : onArrivalM).subtract(bodyM));
        }
        return sumS;
    }
}
