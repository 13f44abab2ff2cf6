package org.taud.formats.series;

import java.util.Locale;
import java.util.Map;

/** The unit of time that ends a column's name. */
public final class TimeUnitSuffix {
    public static final String CHOICES = "_s, _ms, _us, _ns or _ps";

    private static final Map<String, Double> SECONDS =
            Map.of("s", 1.0, "ms", 1e-3, "us", 1e-6, "µs", 1e-6, "ns", 1e-9, "ps", 1e-12);

    private TimeUnitSuffix() {}

    /** Returns the unit in seconds of a name such as "offset_ns" or "Offset (ns)", or NaN if the name has none. */
    public static double seconds(String column) {
        String[] words = column.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", 0);
        return words.length < 2 ? Double.NaN : SECONDS.getOrDefault(words[words.length - 1], Double.NaN);
    }
}
