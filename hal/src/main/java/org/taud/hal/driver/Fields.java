package org.taud.hal.driver;

/**
 * Splits a line of ASCII into fields, and parses them without copying. A field that is missing or malformed reads as
 * NaN or {@link #BAD}.
 */
public final class Fields {
    public static final long BAD = Long.MIN_VALUE;

    private static final int MAX_FIELDS = 64;
    private static final int MAX_DIGITS = 18;

    private final int[] starts = new int[MAX_FIELDS];
    private final int[] ends = new int[MAX_FIELDS];
    private byte[] bytes = new byte[0];
    private int count;

    /** Splits the line and trims the fields. If the separator is a space, a run of spaces counts as one. */
    public void split(byte[] line, int from, int to, char separator) {
        bytes = line;
        count = 0;
        int start = from;
        for (int i = from; i <= to && count < MAX_FIELDS; i++) {
            if (i == to || line[i] == separator) {
                add(start, i, separator != ' ');
                start = i + 1;
            }
        }
    }

    public int count() {
        return count;
    }

    public int length(int field) {
        return field >= 0 && field < count ? ends[field] - starts[field] : 0;
    }

    /** The character at this index of the field, or 0 if the index is outside the field. */
    public char at(int field, int index) {
        return index >= 0 && index < length(field) ? (char) (bytes[starts[field] + index] & 0xff) : 0;
    }

    /** The index of the character in the field, or -1 if it is absent. */
    public int indexOf(int field, char wanted) {
        for (int i = 0; i < length(field); i++) {
            if (at(field, i) == wanted) {
                return i;
            }
        }
        return -1;
    }

    public boolean is(int field, String text) {
        return length(field) == text.length() && has(field, 0, text);
    }

    public boolean has(int field, int index, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (at(field, index + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Like {@link #has}, but ignores the letter case of the field. The text must be in upper case. */
    public boolean hasInAnyCase(int field, int index, String text) {
        boolean same = true;
        for (int i = 0; same && i < text.length(); i++) {
            same = Character.toUpperCase(at(field, index + i)) == text.charAt(i);
        }
        return same;
    }

    /** Parses a part of the field that must consist of one or more digits. */
    public long digits(int field, int from, int to) {
        if (to <= from || to - from > MAX_DIGITS) {
            return BAD;
        }
        long value = 0;
        for (int i = from; i < to; i++) {
            int digit = at(field, i) - '0';
            if (digit < 0 || digit > 9) {
                return BAD;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    /** Parses an integer with an optional sign. */
    public long integer(int field) {
        long magnitude = digits(field, signLength(field), length(field));
        return magnitude != BAD && at(field, 0) == '-' ? -magnitude : magnitude;
    }

    /** Parses a decimal with an optional sign. The zero before the point may be missing. */
    public double number(int field) {
        return number(field, 0);
    }

    /**
     * Parses a decimal and multiplies it by 10 to the power {@code exponent}. The result is rounded only once, so
     * .884255 bar gives exactly the double 884.255 hPa.
     */
    public double number(int field, int exponent) {
        return number(field, 0, length(field), exponent);
    }

    /** Like {@link #number(int, int)}, for a part of the field. Decimals after the eighteenth digit are ignored. */
    public double number(int field, int from, int to, int exponent) {
        long units = 0;
        int digits = 0;
        int power = exponent;
        boolean inFraction = false;
        for (int i = at(field, from) == '-' || at(field, from) == '+' ? from + 1 : from; i < to; i++) {
            long digit = digits(field, i, i + 1);
            if (at(field, i) == '.' && !inFraction) {
                inFraction = true;
            } else if (digit == BAD || (digits == MAX_DIGITS && !inFraction)) {
                return Double.NaN;
            } else if (digits < MAX_DIGITS) {
                units = units * 10 + digit;
                digits++;
                power -= inFraction ? 1 : 0;
            }
        }
        double magnitude = digits == 0 ? Double.NaN : scaled(units, power);
        return at(field, from) == '-' ? -magnitude : magnitude;
    }

    /** Parses a decimal that may have an exponent of up to three digits, such as {@code +3.34083E-005}. */
    public double scientific(int field) {
        int mark = Math.max(indexOf(field, 'E'), indexOf(field, 'e'));
        if (mark < 0) {
            return number(field);
        }
        boolean isNegative = at(field, mark + 1) == '-';
        int from = isNegative || at(field, mark + 1) == '+' ? mark + 2 : mark + 1;
        long size = length(field) - from > 3 ? BAD : digits(field, from, length(field));
        return size == BAD ? Double.NaN : number(field, 0, mark, (int) (isNegative ? -size : size));
    }

    /** Parses a part of the field that must consist of one to eight hex digits. */
    public long hex(int field, int from, int to) {
        long value = to <= from || to - from > 8 ? BAD : 0;
        for (int i = from; i < to && value != BAD; i++) {
            int digit = Character.digit(at(field, i), 16);
            value = digit < 0 ? BAD : 16 * value + digit;
        }
        return value;
    }

    /** Parses a whole field of the form {@code 0x0010}. */
    public long prefixedHex(int field) {
        return has(field, 0, "0x") ? hex(field, 2, length(field)) : BAD;
    }

    /** Whether the field is a number, is empty, or holds the dashes or asterisks that a failed probe gives. */
    public boolean isNumberOrBlank(int field) {
        for (int i = 0; i < length(field); i++) {
            if ("-*.".indexOf(at(field, i)) < 0) {
                return !Double.isNaN(number(field));
            }
        }
        return true;
    }

    public int signLength(int field) {
        return at(field, 0) == '-' || at(field, 0) == '+' ? 1 : 0;
    }

    private static double scaled(long units, int power) {
        double scale = 1;
        for (int i = 0; i < Math.abs(power); i++) {
            scale *= 10;
        }
        return power < 0 ? units / scale : units * scale;
    }

    private void add(int from, int to, boolean keepEmpty) {
        int start = from;
        int end = to;
        while (start < end && bytes[start] == ' ') {
            start++;
        }
        while (end > start && bytes[end - 1] == ' ') {
            end--;
        }
        if (keepEmpty || end > start) {
            starts[count] = start;
            ends[count++] = end;
        }
    }
}
