package org.taud.formats.ilrs;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;
import org.taud.models.time.Gregorian;
import org.taud.models.time.Utc;

/** The layout that SINEX files share: blocks of lines, and times as year:day:second. */
final class Sinex {
    /** In modified Julian days. Either end may be infinite. */
    record Span(double fromMjd, double untilMjd) {
        /** The two times from this field on. An end is the last whole second of its span. */
        static Span of(Line line, int index) {
            return new Span(
                    mjd(line, index).orElse(Double.NEGATIVE_INFINITY),
                    mjd(line, index + 1).orElse(Double.POSITIVE_INFINITY) + 1.0 / Utc.S_PER_DAY);
        }

        boolean holds(double mjd) {
            return mjd >= fromMjd && mjd < untilMjd;
        }
    }

    private static final Pattern TIME = Pattern.compile("(\\d\\d|\\d{4}):(\\d{3}):(\\d{5})");

    private Sinex() {}

    /** Hands each data line to the reader of its block. Other blocks are passed over. */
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

    /** Empty for 00:000:00000, which leaves a time open. */
    static OptionalDouble mjd(Line line, int index) {
        String text = line.field(index, "a time");
        Matcher parts = TIME.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 366) {
            throw line.error(Words.quote(text) + ": expected a time such as 10:001:00000");
        }
        int year = Integer.parseInt(parts.group(1));
        int day = Integer.parseInt(parts.group(2));
        if (year == 0 && day == 0) {
            return OptionalDouble.empty();
        }
        if (year < 100) {
            year += year <= 50 ? 2000 : 1900;
        }
        double newYearMjd = (double) Gregorian.epochDay(year, 1, 1) + Utc.UNIX_EPOCH_MJD;
        return OptionalDouble.of(newYearMjd + day - 1 + Double.parseDouble(parts.group(3)) / Utc.S_PER_DAY);
    }
}
