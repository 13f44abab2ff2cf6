package org.taud.formats.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One pair of axes, with its sets of points. Sets differ in shape or dash as well as in colour. */
public final class Panel {
    /** Which axes are logarithmic. A logarithmic axis omits values that are not above 0. */
    public enum Scale {
        LINEAR,
        LOG_Y,
        LOG_LOG
    }

    static final int HEIGHT = 320;

    private static final int LEFT = 80;
    private static final int LEGEND_WIDTH = 170;
    private static final int LEGEND_ROWS = 14;

    /** The palette of Okabe and Ito, whose colours can be told apart by colour-blind readers. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> OUTLINES =
            List.of("m-3 -3h6v6h-6", "m0 -4l4 7h-8", "m0 -4l4 4l-4 4l-4 -4", "m0 4l4 -7h-8");
    private static final String DOT = "m-1 -1h2v2h-2";
    private static final List<String> DASHES = List.of("none", "6 2", "2 2");

    private final String xLabel;
    private final String yLabel;
    private final Scale scale;
    private final Map<String, Points> sets = new LinkedHashMap<>();

    Panel(String xLabel, String yLabel, Scale scale) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.scale = scale;
    }

    /** Returns the set of this name, and creates it if necessary. */
    public Points points(String name, Points.Style style) {
        return sets.computeIfAbsent(name, key -> new Points(name, style));
    }

    void draw(Svg svg, int width, int top) {
        int right = width - LEGEND_WIDTH;
        int bottom = top + HEIGHT - 60;
        List<Points.Point> all =
                sets.values().stream().flatMap(points -> shown(points).stream()).toList();
        var x = new Axis(all.stream().mapToDouble(Points.Point::x), scale == Scale.LOG_LOG, LEFT, right);
        var y = new Axis(
                all.stream().flatMapToDouble(point -> DoubleStream.of(point.low(), point.high())),
                scale != Scale.LINEAR,
                bottom,
                top);
        for (Axis.Tick tick : x.ticks()) {
            svg.line(tick.px(), top, tick.px(), bottom, "#ddd");
            svg.text(tick.px(), bottom + 18, "middle", tick.label());
        }
        for (Axis.Tick tick : y.ticks()) {
            svg.line(LEFT, tick.px(), right, tick.px(), tick.label().equals("0") ? "#777" : "#ddd");
            svg.text(LEFT - 8, tick.px() + 4, "end", tick.label());
        }
        svg.text((LEFT + right) / 2.0, bottom + 38, "middle", xLabel);
        svg.uprightText(20, (top + bottom) / 2.0, yLabel);
        int index = 0;
        for (Points points : sets.values()) {
            drawSet(
                    svg,
                    index,
                    points.style,
                    shown(points).stream()
                            .map(point -> new Points.Point(
                                    x.px(point.x()), y.px(point.y()), y.px(point.low()), y.px(point.high())))
                            .toList());
            drawKey(svg, index, points, right, top + 10 + 18 * index++);
        }
    }

    private void drawKey(Svg svg, int index, Points points, int left, int row) {
        if (index < LEGEND_ROWS) {
            IntStream offsets = points.style == Points.Style.LINE ? IntStream.of(10, 34) : IntStream.of(22);
            drawSet(
                    svg,
                    index,
                    points.style,
                    offsets.mapToObj(offset -> new Points.Point(left + offset, row, row, row))
                            .toList());
            svg.text(left + 40, row + 4, "start", points.label());
        } else if (index == LEGEND_ROWS) {
            svg.text(left + 40, row + 4, "start", "and " + (sets.size() - LEGEND_ROWS) + " more");
        }
    }

    private static void drawSet(Svg svg, int index, Points.Style style, List<Points.Point> pixels) {
        String colour = COLOURS.get(index % COLOURS.size());
        if (style == Points.Style.LINE || style == Points.Style.BARS) {
            svg.polyline(pixels, DASHES.get(style == Points.Style.LINE ? index % DASHES.size() : 0), colour);
        }
        for (Points.Point point : style == Points.Style.LINE ? List.<Points.Point>of() : pixels) {
            svg.marker(
                    point.x(),
                    point.y(),
                    style == Points.Style.DOTS ? DOT : OUTLINES.get(index % OUTLINES.size()),
                    colour);
            if (point.low() != point.high()) {
                svg.line(point.x(), point.low(), point.x(), point.high(), colour);
            }
        }
    }

    private List<Points.Point> shown(Points points) {
        return points.kept.stream()
                .filter(point -> scale == Scale.LINEAR || (point.low() > 0 && (scale == Scale.LOG_Y || point.x() > 0)))
                .toList();
    }
}
