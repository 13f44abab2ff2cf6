package org.taud.jobs.clock;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.taud.formats.BadInputException;
import org.taud.formats.TimeSeries;
import org.taud.models.time.Utc;

/**
 * Averages a series over short bins as it is read, so that a month of seconds takes little memory. A bin that holds one
 * sample returns it unchanged.
 */
final class BinnedSeries {
    private static final int MAX_BINS = 500_000;

    /**
     * This is a hundredth of a low orbit. Over it, a straight line follows any orbit's offset to about a picosecond.
     */
    private static final double WIDTH_S = 56;

    /** Each bin holds its count, the sum of the times since its start, and the sum of the values. */
    private final Map<Long, double[]> sums = new HashMap<>();

    void add(double timeS, double value) {
        long index = (long) Math.floor(timeS / WIDTH_S);
        double[] sum = sums.computeIfAbsent(index, key -> new double[3]);
        sum[0]++;
        sum[1] += timeS - index * WIDTH_S;
        sum[2] += value;
        if (sums.size() > MAX_BINS) {
            throw new BadInputException(
                    "a series is over the limit of " + Math.round(MAX_BINS * WIDTH_S / Utc.S_PER_DAY) + " days");
        }
    }

    Optional<TimeSeries> series() {
        var rows = new TimeSeries.Builder();
        sums.forEach((index, sum) -> rows.put(index * WIDTH_S + sum[1] / sum[0], sum[2] / sum[0]));
        return rows.build();
    }
}
