package org.taud.formats.ilrs;

import java.util.Map;
import java.util.function.Consumer;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.SinexTime;
import org.taud.formats.Words;
import org.taud.models.time.Utc;

/** Reads the structure that all SINEX files share: blocks of lines, and time spans. */
final class Sinex {
    /** A time span in modified Julian days. Either end may be infinite. */
    record Span(double fromMjd, double untilMjd) {
        /** Parses the start in this field and the end in the next. The end is the last whole second inside the span. */
        static Span of(Line line, int index) {
            return new Span(
                    SinexTime.mjd(line, index).orElse(Double.NEGATIVE_INFINITY),
                    SinexTime.mjd(line, index + 1).orElse(Double.POSITIVE_INFINITY) + 1.0 / Utc.S_PER_DAY);
        }

        boolean contains(double mjd) {
            return mjd >= fromMjd && mjd < untilMjd;
        }
    }

    private Sinex() {}

    /** Passes each data line to the reader of its block. Blocks without a reader are skipped. */
    static void read(String file, Map<String, Consumer<Line>> blocks) {
        LineReader.read(file, lines -> {
            Line first = lines.first();
            if (!first.type().equals("%=SNX")) {
                throw first.error(
                        "not SINEX: expected a first line that begins %=SNX, and found " + Words.quote(first.text()));
            }
            String block = "";
            for (Line line = lines.next(); line != null; line = lines.next()) {
                String type = line.type();
                if (type.equals("%ENDSNX")) {
                    return line;
                }
                Consumer<Line> reader = blocks.get(block);
                if (line.text().startsWith("+") || line.text().startsWith("-")) {
                    block = type.startsWith("+") ? type.substring(1) : "";
                } else if (reader != null && !type.startsWith("*")) {
                    reader.accept(line);
                }
            }
            throw lines.error("the file is cut short: SINEX ends with %ENDSNX");
        });
    }
}
