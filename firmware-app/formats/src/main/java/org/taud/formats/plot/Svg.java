package org.taud.formats.plot;

import java.util.List;
import java.util.stream.Collectors;
import org.taud.formats.Words;

/** Writes the few SVG shapes that plots need. All text is escaped. */
final class Svg {
    private final StringBuilder xml = new StringBuilder();

    Svg(int width, int height) {
        xml.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\"sans-serif\" font-size=\"13\">\n"
                + "<rect width=\"" + width + "\" height=\"" + height + "\" fill=\"white\"/>\n");
    }

    void line(double x1, double y1, double x2, double y2, String colour) {
        xml.append("<path d=\"M" + at(x1, y1) + "L" + at(x2, y2) + "\" stroke=\"" + colour + "\"/>\n");
    }

    void polyline(List<Points.Point> pixels, String dashes, String colour) {
        xml.append(pixels.stream()
                .map(point -> at(point.x(), point.y()))
                .collect(Collectors.joining(
                        " ",
                        "<polyline points=\"",
                        "\" fill=\"none\" stroke-width=\"1.3\" stroke=\"" + colour + "\" stroke-dasharray=\"" + dashes
                                + "\"/>\n")));
    }

    /** Draws a closed outline, which is given relative to this point. */
    void marker(double x, double y, String outline, String colour) {
        xml.append("<path d=\"M" + at(x, y) + outline + "z\" fill=\"" + colour + "\"/>\n");
    }

    /** Draws text. The anchor is start, middle or end. */
    void text(double x, double y, String anchor, String text) {
        text("translate(" + at(x, y) + ")", anchor, text);
    }

    void uprightText(double x, double y, String text) {
        text("translate(" + at(x, y) + ") rotate(-90)", "middle", text);
    }

    String finish() {
        return xml + "</svg>\n";
    }

    private void text(String transform, String anchor, String text) {
        xml.append("<text transform=\"" + transform + "\" text-anchor=\"" + anchor + "\">" + Words.markup(text)
                + "</text>\n");
    }

    private static String at(double x, double y) {
        return Math.round(x * 10) / 10.0 + " " + Math.round(y * 10) / 10.0;
    }
}
