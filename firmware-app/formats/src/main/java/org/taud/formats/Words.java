package org.taud.formats;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.taud.models.Quantity;

/** Helps to write messages about users' input. */
public final class Words {
    private static final int MAX_QUOTE_LENGTH = 80;

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    private Words() {}

    /** Prefixes the message with the file name and the line number. */
    public static String withLocation(String file, long line, String message) {
        return file + ", line " + line + ": " + message;
    }

    /** Puts the text in quotes, shortens it to a readable length, and makes it safe to show on a terminal. */
    public static String quote(String text) {
        return '"'
                + printable(text.length() > MAX_QUOTE_LENGTH ? text.substring(0, MAX_QUOTE_LENGTH) + "..." : text)
                + '"';
    }

    /** Replaces control characters, which a terminal would interpret, with question marks. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }

    /** Escapes text for HTML and SVG. */
    public static String markup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Formats a number without a trailing ".0". It has an exponent only if it is very small or very large. */
    public static String number(double value) {
        String shortest = NumberOutput.toString(value + 0.0, true);
        if (shortest.indexOf('E') < 0) {
            return shortest.endsWith(".0") ? shortest.substring(0, shortest.length() - 2) : shortest;
        }
        return Math.abs(value) < 1e15 && Math.abs(value) >= 1e-6
                ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
                : shortest.replace(".0E", "E").replace('E', 'e');
    }

    /** Formats a count with its noun, such as "1 row" or "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String outOfRange(String name, double value, double min, double max) {
        return name + " is " + number(value) + ": expected " + number(min) + " to " + number(max);
    }

    public static String outOfRange(String name, double value, Quantity quantity) {
        return outOfRange(name, value, quantity.min(), quantity.max());
    }

    /** Finds the known word that was probably meant, if this word is mistyped, is incomplete, or has another unit. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        if (word.isEmpty() || word.length() > MAX_QUOTE_LENGTH) {
            return Optional.empty();
        }
        String typed = word.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(candidate -> candidate.startsWith(typed)
                        || stem(candidate).equals(stem(typed))
                        || distance(typed, candidate) <= Math.max(1, (candidate.length() + 2) / 3))
                .min(Comparator.comparingInt(candidate -> distance(typed, candidate)));
    }

    /** What to tell someone who typed an unknown word. */
    public static String suggestion(String word, Collection<String> known) {
        return nearest(word, known)
                .map(near -> "did you mean " + near + "?")
                .orElseGet(() -> "expected one of " + String.join(", ", known));
    }

    /** Removes the unit suffix from a name: the stem of {@code height_m} is {@code height}. */
    public static String stem(String name) {
        int unit = name.lastIndexOf('_');
        return unit > 0 ? name.substring(0, unit) : name;
    }

    /** The Levenshtein distance. */
    public static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
