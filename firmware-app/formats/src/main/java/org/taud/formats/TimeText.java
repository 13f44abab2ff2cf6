package org.taud.formats;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.taud.models.time.Utc;

/** Parses times as people and spreadsheets write them. A time without a zone is UTC. */
public final class TimeText {
    private static final String CLOCK = "(?:(?:T|,? +|_)(?<hour>\\d{1,2}):?(?<minute>\\d\\d)"
            + "(?::?(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,12}))?)? ?(?<half>[AP]M)?"
            + " ?(?:Z|UTC?|GMT)?(?<zone>[+-]\\d\\d(?::?\\d\\d)?)?)?";
    private static final List<Pattern> SPELLINGS = Stream.of(
                    "(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.](?<day>\\d{1,2})",
                    "(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)",
                    "(?<day>\\d{1,2})\\.(?<month>\\d{1,2})\\.(?<year>\\d{4})",
                    "(?<day>\\d{1,2})[- ](?<month>[A-Z]{3,9})\\.?[- ](?<year>\\d{4})",
                    "(?<month>[A-Z]{3,9})\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})")
            .map(date -> Pattern.compile(date + CLOCK))
            .toList();
    private static final Pattern EITHER_ORDER =
            Pattern.compile("(?<day>\\d{1,2})[-/](?<month>\\d{1,2})[-/](?<year>\\d{4})" + CLOCK);
    private static final Pattern ZONED =
            Pattern.compile("(?i)(Z|UTC?|GMT|:\\d\\d[.,\\d]* ?[+-]\\d\\d(:?\\d\\d)?)\\s*$");
    private static final String PLAIN = "0000-00-00T00:00:00.000000000";
    private static final int WHOLE_SECONDS = PLAIN.indexOf('.');

    private static final String EXPECTED = "expected a time such as 2026-03-01T12:00:00Z";

    private TimeText() {}

    /**
     * Parses a time. A leap second is read as the second before it.
     *
     * @throws DateTimeException with a message that says what was expected
     */
    public static Instant parse(String text) {
        return plain(text).orElseGet(() -> parseAnySpelling(text));
    }

    /**
     * Parses quickly the form that taud writes, 2026-03-01T12:00:00Z, with up to nine decimals. The result is empty for
     * any other form, and for a leap second.
     */
    public static Optional<Instant> plain(String text) {
        int last = text.length() - 1;
        if (last < WHOLE_SECONDS || last == WHOLE_SECONDS + 1 || last > PLAIN.length() || text.charAt(last) != 'Z') {
            return Optional.empty();
        }
        for (int i = 0; i < last; i++) {
            char c = text.charAt(i);
            if ((c >= '0' && c <= '9' ? '0' : c) != PLAIN.charAt(i)) {
                return Optional.empty();
            }
        }
        try {
            return Optional.of(LocalDateTime.of(
                            digits(text, 0, 4),
                            digits(text, 5, 7),
                            digits(text, 8, 10),
                            digits(text, 11, 13),
                            digits(text, 14, 16),
                            digits(text, 17, 19),
                            digits(text, 20, 29))
                    .toInstant(ZoneOffset.UTC));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    /** Parses a range of digits. Positions from the final Z on count as zeros. */
    private static int digits(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < to; i++) {
            value = 10 * value + (i < text.length() - 1 ? text.charAt(i) - '0' : 0);
        }
        return value;
    }

    private static Instant parseAnySpelling(String text) {
        String upper =
                text.strip().toUpperCase(Locale.ROOT).replace('\u00a0', ' ').replace('\u202f', ' ');
        for (Pattern spelling : SPELLINGS) {
            Matcher parts = spelling.matcher(upper);
            if (parts.matches()) {
                return instant(parts, month(parts.group("month")), number(parts, "day"));
            }
        }
        Matcher parts = EITHER_ORDER.matcher(upper);
        if (!parts.matches()) {
            throw new DateTimeException(EXPECTED);
        }
        int first = number(parts, "day");
        int second = number(parts, "month");
        if (first != second && first <= 12 && second <= 12) {
            throw new DateTimeException("day and month could be either way round; " + EXPECTED);
        }
        return instant(parts, Math.min(first, second), Math.max(first, second));
    }

    /** Whether the text says which zone it is in, with Z or an offset. */
    public static boolean hasZone(String text) {
        return ZONED.matcher(text).find();
    }

    /** Like {@link #parse}, but keeps a leap second. */
    public static Utc parseUtc(String text) {
        Utc time = Utc.of(parse(text));
        return text.contains(":60") && text.matches(".*\\d:\\d\\d:60.*")
                ? new Utc(time.mjd(), time.nanoOfDay() + 1_000_000_000)
                : time;
    }

    private static Instant instant(Matcher parts, int month, int day) {
        int hour = number(parts, "hour");
        String half = parts.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equals("PM") ? 12 : 0);
        }
        int second = number(parts, "second");
        String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
        int nano = Integer.parseInt((fraction + "000000000").substring(0, 9));
        try {
            var zone = ZoneOffset.of(Objects.requireNonNullElse(parts.group("zone"), "Z"));
            Instant time = LocalDateTime.of(
                            number(parts, "year"),
                            month,
                            day,
                            hour,
                            number(parts, "minute"),
                            second == 60 ? 59 : second,
                            nano)
                    .toInstant(zone);
            if (second == 60 && Math.floorMod(time.getEpochSecond() + 1, 86_400) != 0) {
                throw new DateTimeException("only 23:59 UTC has a 60th second");
            }
            return time;
        } catch (DateTimeException e) {
            throw new DateTimeException("there is no such time; " + EXPECTED, e);
        }
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(EXPECTED))
                .getValue();
    }

    private static int number(Matcher parts, String group) {
        return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
    }
}
