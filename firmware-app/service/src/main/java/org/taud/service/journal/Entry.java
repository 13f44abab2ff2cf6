package org.taud.service.journal;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.taud.formats.table.TableWriter;

/** A row on its way to the disk. Reused, and turned into text only on the journal's thread. */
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

    /** As the journal spells it, always with milliseconds. */
    public static String time(long unixMs) {
        return TIME.format(Instant.ofEpochMilli(unixMs));
    }

    /** NaN leaves the cell empty. */
    public Entry number(double value) {
        words[size] = null;
        numbers[size++] = value;
        return this;
    }

    /** A name or a fixed word: it has no comma, quote or line end. */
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
