package org.taud.models.sky;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.taud.models.time.Epoch;

/**
 * Interpolates smooth quantities whose series are slow to evaluate. The series are evaluated at evenly spaced nodes as
 * those are needed, with cubics between them. Not thread-safe.
 */
final class InterpolatedSeries {
    private static final int MAX_CACHED_NODES = 1024;

    private final int stepS;
    private final Function<Epoch, double[]> series;
    private final Map<Epoch, double[]> nodes = new HashMap<>();

    /** A day must be a whole number of steps. */
    InterpolatedSeries(int stepS, Function<Epoch, double[]> series) {
        this.stepS = stepS;
        this.series = series;
    }

    double[] at(Epoch time) {
        var before = new Epoch(time.mjd(), stepS * Math.floor(time.seconds() / stepS));
        double[] a = node(before.plus(-stepS));
        double[] b = node(before);
        double[] c = node(before.plus(stepS));
        double[] d = node(before.plus(2.0 * stepS));
        double x = time.secondsSince(before) / stepS;
        double[] now = new double[b.length];
        for (int i = 0; i < now.length; i++) {
            // This is Everett's formula, which is built of differences and so has the least rounding error.
            double secondDifferenceB = (c[i] - b[i]) - (b[i] - a[i]);
            double secondDifferenceC = (d[i] - c[i]) - (c[i] - b[i]);
            now[i] = b[i]
                    + x * (c[i] - b[i] - (1 - x) * ((2 - x) * secondDifferenceB + (1 + x) * secondDifferenceC) / 6);
        }
        return now;
    }

    private double[] node(Epoch time) {
        if (nodes.size() == MAX_CACHED_NODES) {
            nodes.clear();
        }
        return nodes.computeIfAbsent(time, series);
    }
}
