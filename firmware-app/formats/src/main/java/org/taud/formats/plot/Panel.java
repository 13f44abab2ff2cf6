package org.taud.formats.plot;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One pair of axes, with its sets of points. Sets differ in shape as well as in colour. */
public final class Panel {
    static final int HEIGHT = 320;

    private static final int LEFT = 80;
    private static final int LEGEND_WIDTH = 150;
    private static final int LEGEND_ROWS = 14;

    /** Okabe and Ito's, which the colour-blind can tell apart. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> OUTLINES =
            List.of("m-3 -3h6v6h-6", "m0 -4l4 7h-8", "m0 -4l4 4l-4 4l-4 -4", "m0 4l4 -7h-8");

    private final String xLabel;
    private final String yLabel;
    private final Map<String, Points> sets = new LinkedHashMap<>();

    Panel(String xLabel, String yLabel) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** The set of this name, new if there was none. */
    public Points points(String name) {
        return sets.computeIfAbsent(name, Points::new);
    }

    void draw(Svg svg, int width, int top) {
        int right = width - LEGEND_WIDTH;
        int bottom = top + HEIGHT - 60;
        var x = new Axis(statistics(points -> points.x), LEFT, right);
        var y = new Axis(statistics(points -> points.y), bottom, top);
        for (BigDecimal tick : x.ticks()) {
            double px = x.px(tick.doubleValue());
            svg.line(px, top, px, bottom, "#ddd");
            svg.text(px, bottom + 18, "middle", tick.toPlainString());
        }
        for (BigDecimal tick : y.ticks()) {
            double px = y.px(tick.doubleValue());
            svg.line(LEFT, px, right, px, tick.signum() == 0 ? "#777" : "#ddd");
            svg.text(LEFT - 8, px + 4, "end", tick.toPlainString());
        }
        svg.text((LEFT + right) / 2.0, bottom + 38, "middle", xLabel);
        svg.uprightText(20, (top + bottom) / 2.0, yLabel);
        int index = 0;
        for (Points points : sets.values()) {
            String outline = OUTLINES.get(index % OUTLINES.size());
            String colour = COLOURS.get(index % COLOURS.size());
            for (int i = 0; i < points.size; i++) {
                svg.marker(x.px(points.x[i]), y.px(points.y[i]), outline, colour);
            }
            int row = top + 10 + 18 * index++;
            if (index <= LEGEND_ROWS) {
                svg.marker(right + 20, row, outline, colour);
                svg.text(right + 32, row + 4, "start", points.name + (points.isThinned() ? ", thinned" : ""));
            } else if (index == LEGEND_ROWS + 1) {
                svg.text(right + 32, row + 4, "start", "and " + (sets.size() - LEGEND_ROWS) + " more");
            }
        }
    }

    private DoubleSummaryStatistics statistics(Function<Points, double[]> coordinate) {
        return sets.values().stream()
                .flatMapToDouble(points -> Arrays.stream(coordinate.apply(points), 0, points.size))
                .summaryStatistics();
    }
}
