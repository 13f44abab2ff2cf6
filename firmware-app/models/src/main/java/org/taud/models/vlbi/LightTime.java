package org.taud.models.vlbi;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.sky.Body;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;

/** The path of light from a source at a finite distance. */
final class LightTime {
    private static final int MAX_ROUNDS = 12;
    private static final double CLOSE_ENOUGH_S = 1e-9;

    private LightTime() {}

    /**
     * Where the source was when it sent what arrives now.
     *
     * @param sourceM its position at a time
     * @param flightS how long light takes from a position
     */
    static Vector3D emittedFromM(
            Trajectory trajectory,
            Epoch arrival,
            Function<Epoch, Vector3D> sourceM,
            ToDoubleFunction<Vector3D> flightS) {
        double agoS = 0;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            // A guess may lie outside the orbit although the answer does not.
            double guessS = agoS;
            agoS = flightS.applyAsDouble(sourceM.apply(trajectory.nearest(arrival.plus(-guessS))));
            if (Math.abs(agoS - guessS) < CLOSE_ENOUGH_S) {
                break;
            }
        }
        return sourceM.apply(arrival.plus(-agoS));
    }

    /** Shapiro's delay, with the ray's bending. Both ends are given from the body. */
    static double gravityS(Body body, Vector3D sourceM, Vector3D stationM) {
        if (stationM.getNorm() == 0) {
            return 0; // the geocentre, by CALC's convention: it cancels on a baseline
        }
        double m = SolarSystemState.schwarzschildRadiusM(body);
        double sidesM = sourceM.getNorm() + stationM.getNorm() + m;
        double pathM = sourceM.distance(stationM);
        return m / SolarSystemState.C * Math.log((sidesM + pathM) / (sidesM - pathM));
    }

    /** Sekido and Fukushima's K, so that |R2| - |R1| = -K·b without cancelling. It is not a unit vector. */
    static Vector3D pseudoDirection(Vector3D r1, Vector3D r2) {
        return r1.add(r2).scalarMultiply(1 / (r1.getNorm() + r2.getNorm()));
    }
}
