package org.taud.models.analysis;

import java.util.Arrays;

/** Statistics that a few wild values do not move. */
final class Robust {
    private Robust() {}

    /** Of the values from one index up to another, as far as there are any. */
    static double median(double[] values, int from, int to) {
        double[] sorted = Arrays.copyOfRange(values, Math.max(0, from), Math.min(values.length, to));
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The standard deviation, if they are normal but for the wild ones. */
    static double sigma(double[] values) {
        double median = median(values, 0, values.length);
        return 1.4826
                * median(
                        Arrays.stream(values)
                                .map(value -> Math.abs(value - median))
                                .toArray(),
                        0,
                        values.length);
    }
}
