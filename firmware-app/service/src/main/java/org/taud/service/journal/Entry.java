package org.taud.service.journal;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.taud.formats.table.TableWriter;

/** A row that waits to be written. The object is reused, and is formatted as text only on the journal's thread. */
public final class Entry {
    private static final int MAX_CELLS = 12;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    JournalTable table = JournalTable.METEO;
    long unixMs;

    private final double[] numbers = new double[MAX_CELLS];
    private final @Nullable String[] words = new String[MAX_CELLS];
    private int size;

    Entry() {}

    /** Formats a time as the journal writes it, always with milliseconds. */
    public static String time(long unixMs) {
        return TIME.format(Instant.ofEpochMilli(unixMs));
    }

    /** Adds a number. NaN gives an empty cell. */
    public Entry number(double value) {
        words[size] = null;
        numbers[size++] = value;
        return this;
    }

    /** Adds a name or a fixed word, which must not contain a comma, a quote or a line end. */
    public Entry word(String word) {
        words[size++] = word;
        return this;
    }

    Entry begin(JournalTable of, long atUnixMs) {
        table = of;
        unixMs = atUnixMs;
        size = 0;
        return this;
    }

    String line() {
        var line = new StringBuilder(time(unixMs));
        for (int i = 0; i < size; i++) {
            line.append(',').append(words[i] == null ? TableWriter.number(numbers[i]) : words[i]);
        }
        return line.append('\n').toString();
    }
}
