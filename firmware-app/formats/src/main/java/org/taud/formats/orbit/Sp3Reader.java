package org.taud.formats.orbit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;
import org.taud.models.time.TimeScale;

/** Reads SP3 by its fixed columns. It ignores the header's step and epoch count, which are wrong in some real files. */
final class Sp3Reader {
    private static final Pattern NAME = Pattern.compile("([A-Z]?) *0*(\\d{1,2})");
    private static final int FIELD_WIDTH = 14;
    private static final double UNKNOWN_CLOCK_US = 999_999;

    private final LineReader lines;
    private final List<String> satellites = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable TimeScale scale;

    Sp3Reader(LineReader lines) {
        this.lines = lines;
    }

    Optional<String> checkSatellite(Optional<String> wanted) throws IOException {
        readHeader();
        return selectionProblem(wanted);
    }

    Sp3 read(Optional<String> wanted) throws IOException {
        Line line = readHeader();
        String file = line.file();
        selectionProblem(wanted).ifPresent(reason -> {
            throw new BadInputException(file + ": " + reason);
        });
        String satellite = wanted.map(Sp3Reader::name).orElse(satellites.get(0));
        if (scale == null) {
            notes.add(file + " names no time system, so it is taken as GPS");
        }
        var epochs = new Sp3Epochs(satellite, Objects.requireNonNullElse(scale, TimeScale.GPS));
        for (; line != null && !line.type().equals("EOF"); line = lines.next()) {
            readRecord(line, satellite, epochs);
        }
        if (line == null) {
            throw lines.error("the file is cut short: SP3 ends with EOF");
        }
        return epochs.finish(line, notes);
    }

    /** Reads the header, and returns the line of the first epoch. */
    private Line readHeader() throws IOException {
        Line line = lines.first();
        if (!line.type().matches("#[A-D].*")) {
            throw line.error(
                    "not SP3: expected a first line that begins #a to #d, and found " + Words.quote(line.text()));
        }
        for (; line != null && !line.type().startsWith("*"); line = lines.next()) {
            String text = line.text().strip().toUpperCase(Locale.ROOT);
            if (text.startsWith("+ ")) {
                for (int at = 9; at + 3 <= text.length() && satellites.size() < 1000; at += 3) {
                    Stream.of(name(text.substring(at, at + 3)))
                            .filter(name -> name.matches("[A-Z](?!00)\\d\\d"))
                            .forEach(satellites::add);
                }
            } else if (text.startsWith("%C") && scale == null && line.size() > 3) {
                scale = scale(line);
            }
        }
        if (line == null || satellites.isEmpty()) {
            throw lines.error(
                    line == null ? "the file is cut short: it has no epoch" : "the header lists no satellite");
        }
        return line;
    }

    private Optional<String> selectionProblem(Optional<String> wanted) {
        String known = String.join(", ", satellites);
        if (wanted.isEmpty()) {
            return Optional.of("say which satellite: it has " + known).filter(reason -> satellites.size() > 1);
        }
        return Optional.of("there is no satellite " + Words.quote(wanted.get()) + "; the file has " + known)
                .filter(reason -> !satellites.contains(name(wanted.get())));
    }

    private static void readRecord(Line line, String satellite, Sp3Epochs epochs) {
        String text = line.text().stripLeading().toUpperCase(Locale.ROOT);
        if (text.startsWith("*")) {
            epochs.begin(
                    line,
                    line.date(1, "the epoch").unixMs() / 1000.0
                            + 3600 * line.integer(4, "its hour", 0, 24)
                            + 60 * line.integer(5, "its minute", 0, 59)
                            + line.number(6, "its second", 0, 61));
        } else if (text.startsWith("P") || text.startsWith("V")) {
            if (text.length() < 4 + 3 * FIELD_WIDTH) {
                throw line.error("the line is cut short");
            }
            if (name(text.substring(1, 4)).equals(satellite)) {
                readVector(line, text, epochs);
            }
        } else if (!text.matches("(EP|EV|/\\*|%/\\*).*")) {
            throw line.error("SP3 has no such record: " + Words.quote(line.text()));
        }
    }

    private static void readVector(Line line, String text, Sp3Epochs epochs) {
        double[] vector = {field(line, text, 0, "x"), field(line, text, 1, "y"), field(line, text, 2, "z")};
        if (text.startsWith("V")) {
            epochs.addVelocity(vector);
            return;
        }
        double clockUs =
                text.substring(4 + 3 * FIELD_WIDTH).isBlank() ? UNKNOWN_CLOCK_US : field(line, text, 3, "the clock");
        epochs.addPosition(line, vector, Math.abs(clockUs) < UNKNOWN_CLOCK_US ? clockUs * 1e-6 : Double.NaN);
    }

    private static double field(Line line, String text, int index, String name) {
        int from = 4 + index * FIELD_WIDTH;
        String field = text.substring(from, Math.min(text.length(), from + FIELD_WIDTH));
        double value = Line.parse(field.stripLeading());
        if (!Double.isFinite(value) || field.length() < FIELD_WIDTH) {
            throw line.error(name + " is " + Words.quote(field.strip()) + ": expected a number that ends in column "
                    + (from + FIELD_WIDTH));
        }
        return value;
    }

    private static @Nullable TimeScale scale(Line line) {
        String name = line.field(3, "the time system").toUpperCase(Locale.ROOT);
        return name.equals("CCC")
                ? null
                : Arrays.stream(TimeScale.values())
                        .filter(known -> known.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> line.error("the time system is " + Words.quote(name) + ": expected one of "
                                + Arrays.toString(TimeScale.values())));
    }

    /** Normalises a satellite's name: "g1", "G 1" and the "1" of version a all become G01. */
    private static String name(String text) {
        Matcher parts = NAME.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            return text;
        }
        return (parts.group(1).isEmpty() ? "G" : parts.group(1))
                + (parts.group(2).length() == 1 ? "0" : "")
                + parts.group(2);
    }
}
