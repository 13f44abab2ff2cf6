package org.taud.formats.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * A named set of points, in bounded memory. Of a long series it keeps every second point, then every fourth, and so on.
 */
public final class Points {
    /** How the set is drawn. */
    public enum Style {
        MARKERS,
        LINE,
        /** Small dots, for use as a background. */
        DOTS,
        /** Markers on a line, each with an error bar from its low to its high value. */
        BARS
    }

    private static final int MAX_POINTS = 4096;

    record Point(double x, double y, double low, double high) {}

    final String name;
    final Style style;
    final List<Point> kept = new ArrayList<>();
    private long offered;
    private long stride = 1;

    Points(String name, Style style) {
        this.name = name;
        this.style = style;
    }

    public void add(double x, double y) {
        add(x, y, y, y);
    }

    /** Adds a point with an error bar. A point that is not finite is omitted, and so is a bar that is not finite. */
    public void add(double x, double y, double low, double high) {
        if (!Double.isFinite(x) || !Double.isFinite(y) || offered++ % stride != 0) {
            return;
        }
        if (kept.size() == MAX_POINTS) {
            stride *= 2;
            for (int i = 0; i < MAX_POINTS / 2; i++) {
                kept.set(i, kept.get(2 * i));
            }
            kept.subList(MAX_POINTS / 2, MAX_POINTS).clear();
        }
        boolean hasBar = Double.isFinite(low + high);
        kept.add(new Point(x, y, hasBar ? low : y, hasBar ? high : y));
    }

    String label() {
        return name + (stride > 1 && style != Style.LINE ? ", thinned" : "");
    }
}
