package org.taud.formats.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.taud.models.time.Gregorian;

/** Writes JSON into a reused buffer, and allocates only to grow it. NaN, the unknown value, is written as null. */
public final class JsonWriter {
    private static final int SIGNIFICANT_DECIMALS = 11;
    private static final int PRECISE_DECIMALS = 14;
    private static final long LAST_SECOND_OF_DAY = 86_399;

    private byte[] bytes;
    private int length;
    private boolean needsComma;

    public JsonWriter(int capacity) {
        bytes = new byte[capacity];
    }

    /** The buffer. It is valid up to {@link #length}, until the next write. */
    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    /** Empties the buffer and opens the outermost object. */
    public JsonWriter begin() {
        length = 0;
        return open('{');
    }

    public JsonWriter beginObject(String name) {
        return name(name).open('{');
    }

    /** Opens an object that is an element of an array. */
    public JsonWriter beginObject() {
        return separate().open('{');
    }

    public JsonWriter end() {
        needsComma = true;
        return put('}');
    }

    public JsonWriter beginArray(String name) {
        return name(name).open('[');
    }

    public JsonWriter element(CharSequence text) {
        return separate().quoted(text);
    }

    /** Writes an element rounded to at most that many decimals. It may have at most 18 digits in all. */
    public JsonWriter element(double value, int decimals) {
        separate();
        return Double.isFinite(value) ? fixed(Math.round(value * powerOfTen(decimals)), decimals) : ascii("null");
    }

    public JsonWriter endArray() {
        needsComma = true;
        return put(']');
    }

    public JsonWriter unknown(String name) {
        return literal(name, "null");
    }

    /** Writes text that is already JSON, such as a number exactly as its sender wrote it. */
    public JsonWriter literal(String name, CharSequence json) {
        return name(name).ascii(json);
    }

    public JsonWriter text(String name, @Nullable CharSequence text) {
        return text == null ? unknown(name) : name(name).quoted(text);
    }

    public JsonWriter flag(String name, boolean value) {
        return literal(name, value ? "true" : "false");
    }

    public JsonWriter integer(String name, long value) {
        return scaled(name, value, 0);
    }

    /** Writes a number rounded to at most that many decimals. */
    public JsonWriter decimal(String name, double value, int decimals) {
        double scaled = value * powerOfTen(decimals);
        return Math.abs(scaled) < 1e18 ? scaled(name, Math.round(scaled), decimals) : scientific(name, value);
    }

    /** Writes exactly {@code units} × 10<sup>-decimals</sup>, for values with more digits than a double has. */
    public JsonWriter scaled(String name, long units, int decimals) {
        return name(name).fixed(units, decimals);
    }

    /** Writes a number with twelve significant digits. */
    public JsonWriter scientific(String name, double value) {
        return name(name).exponential(value, SIGNIFICANT_DECIMALS);
    }

    public JsonWriter scientificElement(double value) {
        return separate().exponential(value, SIGNIFICANT_DECIMALS);
    }

    /** Writes an element with fifteen significant digits, which resolve a femtosecond in a VLBI delay. */
    public JsonWriter preciseElement(double value) {
        return separate().exponential(value, PRECISE_DECIMALS);
    }

    private JsonWriter exponential(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return ascii("null");
        }
        double mantissa = value;
        int exponent = 0;
        for (; Math.abs(mantissa) >= 10; exponent++) {
            mantissa /= 10;
        }
        for (; Math.abs(mantissa) < 1 && mantissa != 0; exponent--) {
            mantissa *= 10;
        }
        long units = Math.round(mantissa * powerOfTen(decimals));
        if (Math.abs(units) == powerOfTen(decimals + 1)) {
            units /= 10;
            exponent++;
        }
        fixed(units, decimals);
        return exponent == 0 ? this : put('e').fixed(exponent, 0);
    }

    public JsonWriter time(String name, long unixMs) {
        return time(name, Math.floorDiv(unixMs, Gregorian.MS_PER_DAY), Math.floorMod(unixMs, Gregorian.MS_PER_DAY));
    }

    /** Writes a UTC time. From 86 400 000 ms on, the time is in a leap second, 23:59:60. */
    public JsonWriter time(String name, long epochDay, long msOfDay) {
        long minuteOfDay = Math.min(msOfDay / 1000, LAST_SECOND_OF_DAY) / 60;
        long msOfMinute = msOfDay - minuteOfDay * 60_000;
        name(name).put('"').digits(Gregorian.year(epochDay), 4);
        put('-').digits(Gregorian.month(epochDay), 2).put('-').digits(Gregorian.dayOfMonth(epochDay), 2);
        put('T').digits(minuteOfDay / 60, 2).put(':').digits(minuteOfDay % 60, 2);
        put(':').digits(msOfMinute / 1000, 2).put('.').digits(msOfMinute % 1000, 3);
        return put('Z').put('"');
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, US_ASCII);
    }

    private JsonWriter ascii(CharSequence json) {
        for (int i = 0; i < json.length(); i++) {
            put(json.charAt(i));
        }
        return this;
    }

    private JsonWriter open(char bracket) {
        needsComma = false;
        return put(bracket);
    }

    private JsonWriter name(String name) {
        return separate().quoted(name).put(':');
    }

    private JsonWriter separate() {
        if (needsComma) {
            put(',');
        }
        needsComma = true;
        return this;
    }

    /** Escapes everything but printable ASCII, so that the output is the same in any encoding and is safe to print. */
    private JsonWriter quoted(CharSequence text) {
        put('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                put('\\').put(c);
            } else if (c >= ' ' && c <= '~') {
                put(c);
            } else {
                put('\\').put('u');
                for (int shift = 12; shift >= 0; shift -= 4) {
                    put(Character.forDigit((c >> shift) & 15, 16));
                }
            }
        }
        return put('"');
    }

    private JsonWriter fixed(long units, int decimals) {
        if (units < 0) {
            put('-');
        }
        digits(Math.abs(units / powerOfTen(decimals)), 1);
        long fraction = Math.abs(units % powerOfTen(decimals));
        if (fraction == 0) {
            return this;
        }
        int width = decimals;
        for (; fraction % 10 == 0; width--) {
            fraction /= 10;
        }
        return put('.').digits(fraction, width);
    }

    private JsonWriter digits(long value, int minWidth) {
        if (value >= 10 || minWidth > 1) {
            digits(value / 10, minWidth - 1);
        }
        return put((char) ('0' + value % 10));
    }

    private JsonWriter put(char ascii) {
        if (length == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * length);
        }
        bytes[length++] = (byte) ascii;
        return this;
    }

    private static long powerOfTen(int exponent) {
        long power = 1;
        for (int i = 0; i < exponent; i++) {
            power *= 10;
        }
        return power;
    }
}
