package org.taud.formats.rinex;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;
import org.taud.formats.archive.ArchiveSink;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;

/** Reads a RINEX meteorological file of version 2, 3 or 4. Its epochs are in GPS time, and are converted to UTC. */
public final class MeteoReader {
    private static final String TYPES_LABEL = "# / TYPES OF OBSERV";
    private static final int WIDTH = 7;
    private static final int ON_FIRST_LINE = 8;
    private static final int ON_LATER_LINES = 10;
    private static final int LATER_INDENT = 4;
    private static final int MAX_TYPES = 99;
    private static final Pattern EPOCH = Pattern.compile(
            "\\s*(\\d{4}|\\d\\d?)\\s+(\\d\\d?)\\s+(\\d\\d?)\\s+(\\d\\d?)\\s+(\\d\\d?)\\s+(\\d\\d?)(?![\\d.])");

    private final LineReader lines;
    private final ArchiveSink sink;
    private final List<String> types = new ArrayList<>();

    private MeteoReader(LineReader lines, ArchiveSink sink) {
        this.lines = lines;
        this.sink = sink;
    }

    public static void read(String file, ArchiveSink sink) {
        LineReader.read(file, lines -> new MeteoReader(lines, sink).parse());
    }

    private MeteoReader parse() throws IOException {
        Line line = lines.first();
        while (line != null) {
            // Files of several days may have been joined.
            if (types.isEmpty() || plain(line).contains("RINEX VERSION / TYPE")) {
                readHeader(line);
                line = lines.next();
            } else {
                line = readRecord(line);
            }
        }
        return this;
    }

    private void readHeader(Line first) throws IOException {
        if (!plain(first).matches("\\S+ M.* RINEX VERSION / TYPE")) {
            throw first.error(
                    "not a RINEX meteo file: expected a first line with METEOROLOGICAL DATA and RINEX VERSION / TYPE");
        }
        types.clear();
        int count = 0;
        for (Line line = lines.next(); line == null || !plain(line).endsWith("END OF HEADER"); line = lines.next()) {
            if (line == null) {
                throw lines.error("the file is cut short: there is no END OF HEADER");
            }
            if (plain(line).endsWith(TYPES_LABEL) && types.size() <= MAX_TYPES) {
                count = types.isEmpty() ? line.integer(0, "the count of types", 1, MAX_TYPES) : count;
                Stream.of(plain(line).replace(TYPES_LABEL, "").split(" "))
                        .filter(word -> word.matches("[A-Z]{2}"))
                        .forEach(types::add);
            }
        }
        if (count == 0 || types.size() != count) {
            throw lines.error("the header's " + TYPES_LABEL + " is missing, or names other than " + count + " types");
        }
    }

    /** Reads one record, and returns the line after it. */
    private @Nullable Line readRecord(Line first) throws IOException {
        var more = new ArrayList<Line>();
        Line next = lines.next();
        for (;
                next != null
                        && ON_FIRST_LINE + ON_LATER_LINES * more.size() < types.size()
                        && !EPOCH.matcher(spaced(next)).lookingAt();
                next = lines.next()) {
            more.add(next);
        }
        try {
            Matcher epoch = EPOCH.matcher(spaced(first));
            if (!epoch.lookingAt()) {
                throw first.error("expected a date and time in six fields");
            }
            var values = new ArrayList<>(values(first, epoch.end(), Math.min(types.size(), ON_FIRST_LINE)));
            more.forEach(line ->
                    values.addAll(values(line, LATER_INDENT, Math.min(types.size() - values.size(), ON_LATER_LINES))));
            sink.checkedWeather(
                    first, time(first, epoch), value(values, "PR"), value(values, "TD"), value(values, "HR"));
        } catch (BadInputException e) {
            sink.rejected(String.valueOf(e.getMessage()));
        }
        return next;
    }

    /**
     * Splits the values at blanks if that gives one for each type. Otherwise some are blank, and fixed columns are
     * used.
     */
    private static List<Double> values(Line line, int from, int count) {
        String text =
                spaced(line).substring(Math.min(from, line.text().length())).stripTrailing();
        List<String> cells = List.of(text.strip().split("\\s+"));
        if (cells.size() != count) {
            if (text.length() % WIDTH != 0 || text.length() > count * WIDTH) {
                throw line.error("expected " + count + " values, each " + WIDTH + " wide");
            }
            cells = IntStream.range(0, count)
                    .mapToObj(i -> (i + 1) * WIDTH > text.length()
                            ? ""
                            : text.substring(i * WIDTH, (i + 1) * WIDTH).strip())
                    .toList();
        }
        return cells.stream().map(cell -> number(line, cell)).toList();
    }

    /** A value must have its decimal, which shows that it is not truncated. */
    private static double number(Line line, String cell) {
        if (!cell.isEmpty() && !cell.matches("[-+]?\\d*\\.\\d+")) {
            throw line.error(Words.quote(cell) + ": expected a number with a decimal");
        }
        return Line.parse(cell);
    }

    private double value(List<Double> values, String type) {
        int index = types.indexOf(type);
        return index < 0 || index >= values.size() ? Double.NaN : values.get(index);
    }

    private static Utc time(Line line, Matcher epoch) {
        int[] parts = IntStream.rangeClosed(1, 6)
                .map(group -> Integer.parseInt(epoch.group(group)))
                .toArray();
        int year = parts[0] + (parts[0] >= 100 ? 0 : parts[0] >= 80 ? 1900 : 2000);
        try {
            Utc label = Utc.of(LocalDateTime.of(year, parts[1], parts[2], parts[3], parts[4], parts[5])
                    .toInstant(ZoneOffset.UTC));
            return Utc.of(label.mjd(), label.secondOfDay() - LeapSeconds.gpsMinusUtcS(label.mjd()));
        } catch (DateTimeException e) {
            throw line.error("there is no such time");
        }
    }

    private static String spaced(Line line) {
        return line.text().replaceAll("[\\u00a0\\u001a]", " ");
    }

    private static String plain(Line line) {
        return IntStream.range(0, line.size())
                .mapToObj(i -> line.field(i, ""))
                .collect(Collectors.joining(" "))
                .toUpperCase(Locale.ROOT);
    }
}
