package org.taud.formats.archive;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.TimeText;
import org.taud.formats.Words;
import org.taud.models.time.Utc;

/** Reads the weather and the clock offset from a log of the VLBI Field System. Other lines are skipped. */
public final class FieldSystemLog {
    /** Matches a response, or a program's message that quotes one. It does not match the commands that caused them. */
    private static final Pattern RESPONSE = Pattern.compile(
            "(?i)(\\d{4})\\.(\\d{3})\\.(\\d\\d):(\\d\\d):(\\d\\d\\.\\d\\d)(?:#[^#]{1,16}#)?/(wx|gps-fmout|fmout-gps)/(.*)");

    private static final Pattern REMARK = Pattern.compile("(?i)\\s+at\\s+\\d\\d:\\d\\d:\\d\\d$");

    private FieldSystemLog() {}

    public static void read(String file, ArchiveSink sink) {
        LineReader.read(file, lines -> {
            for (Line line = lines.first(); line != null; line = lines.next()) {
                Matcher parts = RESPONSE.matcher(
                        line.text().replace('\u00a0', ' ').replace("\ufeff", "").trim());
                try {
                    if (parts.matches()) {
                        readResponse(line, parts, sink);
                    }
                } catch (BadInputException e) {
                    sink.rejected(String.valueOf(e.getMessage()));
                }
            }
            return sink;
        });
    }

    private static void readResponse(Line line, Matcher parts, ArchiveSink sink) {
        if (line.ending().isEmpty()) {
            throw line.error("the last line has no line end, and may be cut short");
        }
        String[] values = REMARK.matcher(parts.group(7)).replaceFirst("").split(",", -1);
        if (parts.group(6).equalsIgnoreCase("wx")) {
            if (values.length < 3) {
                throw line.error("expected temperature, pressure and humidity");
            }
            sink.checkedWeather(
                    line,
                    time(line, parts),
                    weatherValue(line, values[1]),
                    weatherValue(line, values[0]),
                    weatherValue(line, values[2]));
            return;
        }
        // Some counters put the letter of their unit before the number.
        double seconds = Line.parse(values[0].strip().replaceFirst("^[Ss]\\s+", ""));
        if (values.length > 1 || !(Math.abs(seconds) <= 1)) {
            throw line.error(Words.quote(parts.group(7)) + ": expected a time of up to 1 s");
        }
        sink.interval(time(line, parts), seconds, parts.group(6).equalsIgnoreCase("gps-fmout"));
    }

    /** Dollar signs mark a value that overflowed its field. It is read as NaN. */
    private static double weatherValue(Line line, String text) {
        double value = Line.parse(text.strip());
        if (Double.isNaN(value) && !text.matches("[\\s$*.]*")) {
            throw line.error(Words.quote(text) + ": expected a number");
        }
        return value;
    }

    private static Utc time(Line line, Matcher parts) {
        try {
            LocalDate date = LocalDate.ofYearDay(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            return TimeText.parseUtc(date + "T" + parts.group(3) + ":" + parts.group(4) + ":" + parts.group(5));
        } catch (DateTimeException e) {
            throw line.error("there is no such time");
        }
    }
}
