package org.taud.models.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taud.models.math.LeastSquares;

/**
 * The intervals between a clock's samples, over each of which its mean frequency is computed. Slow wander leaks into a
 * fit of phases, so all fits here are of frequencies.
 */
final class Intervals {
    private final double[] timesS;
    private final int[] starts;

    /** Selects the intervals that are no longer than {@code longestS}. */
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

    /** Returns a value for each interval, computed from the times of its two ends. */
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

    /**
     * Returns the mean frequencies of a cosine and a sine in phase, each of 1 s, at once and then at twice per period.
     */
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
