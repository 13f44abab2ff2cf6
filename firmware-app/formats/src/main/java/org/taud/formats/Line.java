package org.taud.formats;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.taud.models.Quantity;
import org.taud.models.time.Gregorian;
import org.taud.models.time.Utc;

/** One line of a text format whose fields are separated by blanks. Fields count from 0. */
public final class Line {
    private final String file;
    private final long number;
    private final String text;
    private final String ending;
    private @Nullable List<String> split;

    Line(String file, long number, String text, String ending) {
        this.file = file;
        this.number = number;
        this.text = text;
        this.ending = ending;
    }

    public String file() {
        return file;
    }

    public long lineNumber() {
        return number;
    }

    public String text() {
        return text;
    }

    /** The line end as it is in the file. It is empty if the file ends without one. */
    public String ending() {
        return ending;
    }

    public int size() {
        return fields().size();
    }

    /** The first field in upper case, which in the ILRS's formats is the record's type. */
    public String type() {
        return fields().isEmpty() ? "" : fields().get(0).toUpperCase(Locale.ROOT);
    }

    public String field(int index, String name) {
        if (index >= fields().size()) {
            throw error("the line is cut short: " + name + " is missing");
        }
        return fields().get(index);
    }

    /** The field as a number, or NaN if it is missing or is not a number. */
    public double numberOrNaN(int index) {
        return index < fields().size() ? parse(fields().get(index)) : Double.NaN;
    }

    public double number(int index, String name) {
        double value = parse(field(index, name));
        if (!Double.isFinite(value)) {
            throw error(name + " is " + Words.quote(fields().get(index)) + ": expected a number");
        }
        return value;
    }

    public double number(int index, String name, Quantity quantity) {
        return number(index, name, quantity.min(), quantity.max());
    }

    public double number(int index, String name, double min, double max) {
        double value = number(index, name);
        if (value < min || value > max) {
            throw error(Words.outOfRange(name, value, min, max));
        }
        return value;
    }

    public int integer(int index, String name, int min, int max) {
        double value = number(index, name, min, max);
        if (value != Math.rint(value)) {
            throw error(name + " is " + Words.number(value) + ": expected a whole number");
        }
        return (int) value;
    }

    /** Parses three fields as year, month and day, and returns 00:00 of that date. */
    public Utc date(int index, String name) {
        int year = integer(index, name + "'s year", 1957, 2200);
        int month = integer(index + 1, name + "'s month", 1, 12);
        int day = integer(index + 2, name + "'s day", 1, 31);
        if (!Gregorian.isDate(year, month, day)) {
            throw error(name + " is " + year + "-" + month + "-" + day + ": there is no such day");
        }
        return new Utc((int) Gregorian.epochDay(year, month, day) + Utc.UNIX_EPOCH_MJD, 0);
    }

    /** Prefixes the message with the file name and the line number. */
    public String withLocation(String message) {
        return Words.withLocation(file, number, message);
    }

    public BadInputException error(String message) {
        return new BadInputException(withLocation(message));
    }

    /** The line is split only on first use, because some readers skip most lines. */
    private List<String> fields() {
        if (split == null) {
            split = new ArrayList<>();
            int start = 0;
            for (int i = 0; i <= text.length(); i++) {
                if (i == text.length() || isBlank(text.charAt(i))) {
                    if (i > start) {
                        split.add(text.substring(start, i));
                    }
                    start = i + 1;
                }
            }
        }
        return split;
    }

    /** Blanks include the no-break space, the DOS end-of-file mark, and a byte-order mark where files were joined. */
    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f' || c == 0xa0 || c == 0x1a || c == 0xfeff;
    }

    /** Parses a decimal number, or returns NaN. Java's own parser would also accept "NaN", "1f" and hexadecimal. */
    public static double parse(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && ".+-eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            return text.isEmpty() ? Double.NaN : NumberInput.parseDouble(text, true);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
