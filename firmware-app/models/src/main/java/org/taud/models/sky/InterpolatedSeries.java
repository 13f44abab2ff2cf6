package org.taud.models.sky;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.taud.models.time.Epoch;

/** Slow series of smooth quantities, worked out at even steps as they are needed, with cubics between. Not thread-safe. */
final class InterpolatedSeries {
    private static final int NODES_KEPT = 1024;

    private final int stepS;
    private final Function<Epoch, double[]> series;
    private final Map<Epoch, double[]> nodes = new HashMap<>();

    /** The step divides a day. */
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
            // Everett's form, which is built of differences and so rounds least.
            double bendBefore = (c[i] - b[i]) - (b[i] - a[i]);
            double bendAfter = (d[i] - c[i]) - (c[i] - b[i]);
            now[i] = b[i] + x * (c[i] - b[i] - (1 - x) * ((2 - x) * bendBefore + (1 + x) * bendAfter) / 6);
        }
        return now;
    }

    private double[] node(Epoch time) {
        if (nodes.size() == NODES_KEPT) {
            nodes.clear();
        }
        return nodes.computeIfAbsent(time, series);
    }
}
