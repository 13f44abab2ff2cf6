package org.taud.formats;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Rows of numbers in time order, with linear interpolation. It is immutable, and is read without allocating. */
public final class TimeSeries {
    /** Collects rows in any order. */
    public static final class Builder {
        private final NavigableMap<Double, double[]> rows = new TreeMap<>();

        /** Adds a row, replacing any row of the same time. Returns false if the replaced row had different values. */
        public boolean put(double timeS, double... values) {
            double[] old = rows.put(timeS, values);
            return old == null || Arrays.equals(old, values);
        }

        public boolean hasRowWithin(double marginS, double timeS) {
            Double next = rows.ceilingKey(timeS - marginS);
            return next != null && next <= timeS + marginS;
        }

        public int size() {
            return rows.size();
        }

        /** Returns the series, or empty if there are no rows. */
        public Optional<TimeSeries> build() {
            return rows.isEmpty() ? Optional.empty() : Optional.of(new TimeSeries(rows));
        }
    }

    private final double[] timesS;
    private final double[] values;
    private final int width;

    private TimeSeries(NavigableMap<Double, double[]> rows) {
        timesS = rows.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        values = rows.values().stream().flatMapToDouble(Arrays::stream).toArray();
        width = values.length / timesS.length;
    }

    public int size() {
        return timesS.length;
    }

    public double timeS(int row) {
        return timesS[row];
    }

    public double firstS() {
        return timesS[0];
    }

    public double lastS() {
        return timesS[timesS.length - 1];
    }

    /** The shortest time between two rows. It is infinite if there is only one row. */
    public double shortestStepS() {
        return IntStream.range(1, timesS.length)
                .mapToDouble(i -> timesS[i] - timesS[i - 1])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The time between the rows on either side: 0 at a row, and infinite outside the series. */
    public double gapS(double timeS) {
        return timeS < firstS() || timeS > lastS()
                ? Double.POSITIVE_INFINITY
                : timesS[after(timeS)] - timesS[before(timeS)];
    }

    /** The time to the nearest row. */
    public double distanceS(double timeS) {
        return Math.min(Math.abs(timeS - timesS[before(timeS)]), Math.abs(timesS[after(timeS)] - timeS));
    }

    /** The interpolated value. Outside the series, it is the value at the nearer end. */
    public double at(double timeS, int column) {
        int before = before(timeS);
        int after = after(timeS);
        double from = values[before * width + column];
        if (after == before) {
            return from;
        }
        double to = values[after * width + column];
        return from + (to - from) * (timeS - timesS[before]) / (timesS[after] - timesS[before]);
    }

    /** The mean between two times. It is NaN if they are outside the series, or span a gap over {@code maxGapS}. */
    public double mean(double fromS, double toS, int column, double maxGapS) {
        double sum = 0;
        for (int row = before(fromS); row < after(toS); row++) {
            double startS = Math.max(fromS, timesS[row]);
            double endS = Math.min(toS, timesS[row + 1]);
            sum += timesS[row + 1] - timesS[row] > maxGapS
                    ? Double.NaN
                    : (endS - startS) * at((startS + endS) / 2, column);
        }
        return fromS < firstS() || toS > lastS() ? Double.NaN : sum / (toS - fromS);
    }

    private int before(double timeS) {
        int found = Arrays.binarySearch(timesS, timeS);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private int after(double timeS) {
        int found = Arrays.binarySearch(timesS, timeS);
        return found >= 0 ? found : Math.min(timesS.length - 1, -found - 1);
    }
}
