package org.taud.models.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taud.models.math.LeastSquares;

/**
 * The spans between a clock's samples over which its mean frequency is taken. Slow wander leaks into a fit of phases, so
 * all fits here are of frequencies.
 */
final class Intervals {
    private final double[] timesS;
    private final int[] starts;

    /** Those that are no longer than {@code longestS}. */
    Intervals(double[] timesS, double longestS) {
        this(
                timesS,
                IntStream.range(0, timesS.length - 1)
                        .filter(i -> timesS[i + 1] - timesS[i] <= longestS)
                        .toArray());
    }

    private Intervals(double[] timesS, int[] starts) {
        this.timesS = timesS;
        this.starts = starts;
    }

    Intervals keeping(IntPredicate isKept) {
        return new Intervals(
                timesS,
                IntStream.range(0, size()).filter(isKept).map(i -> starts[i]).toArray());
    }

    int size() {
        return starts.length;
    }

    /** A value for each, from its two ends. */
    double[] map(DoubleBinaryOperator ofEnds) {
        return Arrays.stream(starts)
                .mapToDouble(i -> ofEnds.applyAsDouble(timesS[i], timesS[i + 1]))
                .toArray();
    }

    double[] middlesS() {
        return map((fromS, toS) -> (fromS + toS) / 2);
    }

    double[] frequencies(double[] phasesS) {
        return Arrays.stream(starts)
                .mapToDouble(i -> (phasesS[i + 1] - phasesS[i]) / (timesS[i + 1] - timesS[i]))
                .toArray();
    }

    List<double[]> polynomials(int degree) {
        return LeastSquares.polynomials(middlesS(), degree);
    }

    /** The frequencies of a cosine and a sine in phase, of 1 s each, at once and then at twice per period. */
    List<double[]> harmonics(double periodS) {
        return Stream.of(1, 2)
                .flatMap(multiple -> Stream.of(Math.PI / 2, 0.0)
                        .map(shift -> frequencies(Arrays.stream(timesS)
                                .map(timeS -> Math.sin(2 * Math.PI * multiple * (timeS - timesS[0]) / periodS + shift))
                                .toArray())))
                .toList();
    }

    static List<double[]> joined(List<double[]> first, List<double[]> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
