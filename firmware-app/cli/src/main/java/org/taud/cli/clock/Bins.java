package org.taud.cli.clock;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.taud.formats.BadInputException;
import org.taud.formats.TimeSeries;
import org.taud.models.time.Utc;

/**
 * Averages a series over short spans as it is read, so that a month of seconds takes little memory. A span that holds one
 * sample gives it back unchanged.
 */
final class Bins {
    private static final int MOST = 500_000;

    /** A hundredth of a low orbit. A straight line follows any orbit's offset over it to a picosecond or so. */
    private static final double WIDTH_S = 56;

    /** For each span: the count, and the sums of the times within it and of the values. */
    private final Map<Long, double[]> sums = new HashMap<>();

    void add(double timeS, double value) {
        long index = (long) Math.floor(timeS / WIDTH_S);
        double[] sum = sums.computeIfAbsent(index, key -> new double[3]);
        sum[0]++;
        sum[1] += timeS - index * WIDTH_S;
        sum[2] += value;
        if (sums.size() > MOST) {
            throw new BadInputException(
                    "a series is over the limit of " + Math.round(MOST * WIDTH_S / Utc.S_PER_DAY) + " days");
        }
    }

    Optional<TimeSeries> series() {
        var rows = new TimeSeries.Builder();
        sums.forEach((index, sum) -> rows.put(index * WIDTH_S + sum[1] / sum[0], sum[2] / sum[0]));
        return rows.build();
    }
}
