package org.taud.formats.vlbi;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.UserFile;
import org.taud.formats.Words;

/** Reads a DiFX file with lines of the form {@code KEY: value}. */
final class KeyValues {
    private static final int MAX_ENTRIES = 1_000_000;

    private record Entry(long line, String value) {}

    private final String label;
    private final Map<String, Entry> entries = new HashMap<>();

    KeyValues(String file) {
        label = UserFile.label(file);
        LineReader.read(file, this::parse);
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    String text(String key) {
        return entry(key).value;
    }

    double number(String key, double min, double max) {
        double value = Line.parse(text(key));
        if (!(value >= min && value <= max)) {
            throw error(key, "expected a number from " + Words.number(min) + " to " + Words.number(max));
        }
        return value;
    }

    int integer(String key, int min, int max) {
        double value = number(key, min, max);
        if (value != Math.rint(value)) {
            throw error(key, "expected a whole number");
        }
        return (int) value;
    }

    /** Reads a list whose length is the value of {@code countKey}. */
    <T> List<T> list(String countKey, int minCount, IntFunction<T> item) {
        return IntStream.range(0, integer(countKey, minCount, MAX_ENTRIES))
                .mapToObj(item)
                .toList();
    }

    BadInputException error(String key, String message) {
        return new BadInputException(label, entry(key).line, key + " is " + Words.quote(text(key)) + ": " + message);
    }

    private Entry entry(String key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            throw new BadInputException(label + " has no line " + key + ": it is cut short, or is not a .calc job");
        }
        return entry;
    }

    private KeyValues parse(LineReader lines) throws IOException {
        for (Line line = lines.first(); line != null; line = lines.next()) {
            String[] parts = line.text().replace('\u00a0', ' ').split(":", 2);
            if (parts.length < 2 || line.type().startsWith("#")) {
                continue;
            }
            String key = parts[0].strip().toUpperCase(Locale.ROOT);
            if (entries.put(key, new Entry(line.lineNumber(), parts[1].strip())) != null) {
                throw line.error(Words.quote(key) + " is given twice");
            }
            if (entries.size() > MAX_ENTRIES) {
                throw line.error("over the limit of " + MAX_ENTRIES + " lines");
            }
        }
        return this;
    }
}
