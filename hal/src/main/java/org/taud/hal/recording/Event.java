package org.taud.hal.recording;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a recording. A UTC time is followed by the received bytes in hex, by {@code sent} and the sent bytes, or
 * by {@code started} or {@code opened} alone.
 */
record Event(long unixNs, Kind kind, String hex) {
    static final int FORMAT = 1;
    static final String HEADER = "# taud recording, format ";

    private static final Pattern LINE =
            Pattern.compile("(\\d{4}-\\S{15,26}Z)\\s+(?:(started|opened|sent)\\s*)?(\\p{XDigit}*+)\\s*");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    enum Kind {
        /** The recording started. Recordings that were started together are replayed in step from this event. */
        STARTED,
        OPENED,
        SENT,
        RECEIVED
    }

    /** Parses a line. The result is empty if the line is damaged. */
    static Optional<Event> parse(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches() || parts.group(3).length() % 2 != 0) {
            return Optional.empty();
        }
        try {
            Kind kind = parts.group(2) == null
                    ? Kind.RECEIVED
                    : Kind.valueOf(parts.group(2).toUpperCase(Locale.ROOT));
            return Optional.of(new Event(
                    Instant.EPOCH.until(Instant.parse(parts.group(1)), ChronoUnit.NANOS), kind, parts.group(3)));
        } catch (DateTimeException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    byte[] bytes() {
        return HexFormat.of().parseHex(hex);
    }

    String line() {
        String word = kind == Kind.RECEIVED ? "" : kind.name().toLowerCase(Locale.ROOT) + " ";
        return (TIME.format(Instant.EPOCH.plusNanos(unixNs)) + " " + word + hex).strip() + "\n";
    }
}
