package org.taud.models.vlbi;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.sky.Body;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;

/** The path of light from a source at a finite distance. */
final class LightTime {
    private static final int MAX_ITERATIONS = 12;
    private static final double TOLERANCE_S = 1e-9;

    private LightTime() {}

    /**
     * Solves the light-time equation by iteration, and returns where the source was when it sent what arrives.
     *
     * @param sourceM gives the source's position at a time
     * @param flightS gives the light time from a position to the station
     */
    static Vector3D emittedFromM(
            Trajectory trajectory,
            Epoch arrival,
            Function<Epoch, Vector3D> sourceM,
            ToDoubleFunction<Vector3D> flightS) {
        double lightTimeS = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            // A guess may lie outside the orbit although the answer does not.
            double guessS = lightTimeS;
            lightTimeS = flightS.applyAsDouble(sourceM.apply(trajectory.nearest(arrival.plus(-guessS))));
            if (Math.abs(lightTimeS - guessS) < TOLERANCE_S) {
                break;
            }
        }
        return sourceM.apply(arrival.plus(-lightTimeS));
    }

    /**
     * Returns the Shapiro delay of one body. Both ends of the ray are relative to the body, at the distances r0 and r,
     * and d apart. This is the logarithm of the IERS Conventions (2010), eq. 11.17, with m added for the ray's bending:
     *
     * <pre>
     * S = m/c ln[(r0 + r + m + d)/(r0 + r + m - d)],    m = 2GM/c²
     * </pre>
     */
    static double gravityS(Body body, Vector3D sourceM, Vector3D stationM) {
        if (stationM.getNorm() == 0) {
            return 0; // This is CALC's convention for the geocentre, whose term cancels on a baseline.
        }
        double m = SolarSystemState.schwarzschildRadiusM(body);
        double sidesM = sourceM.getNorm() + stationM.getNorm() + m;
        double pathM = sourceM.distance(stationM);
        return m / SolarSystemState.C * Math.log((sidesM + pathM) / (sidesM - pathM));
    }

    /**
     * Returns the pseudo source vector K of Sekido and Fukushima (2006), which is not a unit vector. It gives |R2| -
     * |R1| as -K·b, without the loss of digits in that subtraction.
     */
    static Vector3D pseudoDirection(Vector3D r1, Vector3D r2) {
        return r1.add(r2).scalarMultiply(1 / (r1.getNorm() + r2.getNorm()));
    }
}
