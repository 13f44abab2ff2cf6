package org.taud.models.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.taud.models.orbit.Orbit;
import org.taud.testing.MadeOrbit;

/** Tables of made-up orbits. */
public final class SampledOrbits {
    /** The TAI label of an orbit's start, in 2027. It is as large as real ones, and so is rounded as they are. */
    public static final double START_S = 1.8e9;

    private SampledOrbits() {}

    public static Orbit of(MadeOrbit made, int stepS, int spanS) {
        return of(made, times(stepS, spanS), true);
    }

    public static Orbit of(MadeOrbit made, double[] timesS, boolean hasVelocities) {
        List<double[]> states = Arrays.stream(timesS).mapToObj(made::earthFixed).toList();
        return new Orbit(
                labels(timesS),
                states.stream()
                        .flatMapToDouble(state -> Arrays.stream(state, 0, 3))
                        .toArray(),
                states.stream()
                        .flatMapToDouble(state -> Arrays.stream(state, 3, hasVelocities ? 6 : 3))
                        .toArray());
    }

    /** Seconds from the start. */
    public static double[] times(int stepS, int spanS) {
        return IntStream.rangeClosed(0, spanS / stepS)
                .mapToDouble(i -> i * stepS)
                .toArray();
    }

    public static double[] labels(double[] timesS) {
        return Arrays.stream(timesS).map(timeS -> START_S + timeS).toArray();
    }
}
