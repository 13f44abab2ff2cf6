package org.taud.models.internal.math;

import java.util.Arrays;

/** Statistics that a few outliers do not move. Each needs at least one value, and leaves the array as it is. */
public final class RobustStatistics {
    /** The standard deviation of a normal distribution, in units of its median absolute deviation. */
    private static final double SIGMA_PER_MAD = 1.4826;

    private RobustStatistics() {}

    /** The median of the values from one index up to another. The range is cut to the array's. */
    public static double median(double[] values, int from, int to) {
        double[] sorted = sorted(values, from, to);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The median that is itself one of the values: of an even count, the larger of the middle two. */
    public static double upperMedian(double[] values) {
        return sorted(values, 0, values.length)[values.length / 2];
    }

    /** The standard deviation, estimated from the median absolute deviation. */
    public static double sigma(double[] values) {
        double median = median(values, 0, values.length);
        double[] deviations =
                Arrays.stream(values).map(value -> Math.abs(value - median)).toArray();
        return SIGMA_PER_MAD * median(deviations, 0, deviations.length);
    }

    private static double[] sorted(double[] values, int from, int to) {
        double[] sorted = Arrays.copyOfRange(values, Math.max(0, from), Math.min(values.length, to));
        Arrays.sort(sorted);
        return sorted;
    }
}
