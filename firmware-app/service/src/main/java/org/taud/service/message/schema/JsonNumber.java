package org.taud.service.message.schema;

/**
 * Parses a JSON number without allocating, to about 1e-15 of its value, which is enough for an angle. Jackson's fast
 * parser is exact, and for that it allocates on some ordinary inputs: 263.385284423828125, which is a C float printed
 * in full, or 263.00000000000000000000.
 */
public final class JsonNumber {
    private static final long MAX_UNITS = Long.MAX_VALUE / 10 - 1;
    private static final int MAX_EXPONENT = 700;

    private JsonNumber() {}

    /** The text must be a well-formed number. */
    public static double value(CharSequence text) {
        long units = 0;
        int power = 0;
        boolean inFraction = false;
        int at = text.charAt(0) == '-' ? 1 : 0;
        for (; at < text.length() && Character.toLowerCase(text.charAt(at)) != 'e'; at++) {
            if (text.charAt(at) == '.') {
                inFraction = true;
            } else if (units <= MAX_UNITS) {
                units = 10 * units + text.charAt(at) - '0';
                power -= inFraction ? 1 : 0;
            } else {
                power += inFraction ? 0 : 1;
            }
        }
        for (; units != 0 && units % 10 == 0; power++) {
            units /= 10; // so that 90.000000000000000000 is exactly 90
        }
        double magnitude = scaled(units, power + exponent(text, at + 1));
        return text.charAt(0) == '-' ? -magnitude : magnitude;
    }

    private static int exponent(CharSequence text, int from) {
        int magnitude = 0;
        for (int at = from; at < text.length(); at++) {
            magnitude = Math.min(MAX_EXPONENT, 10 * magnitude + Math.max(0, text.charAt(at) - '0'));
        }
        return from < text.length() && text.charAt(from) == '-' ? -magnitude : magnitude;
    }

    private static double scaled(long units, int power) {
        double scale = 1;
        for (int i = 0; i < Math.abs(power) && units != 0; i++) {
            scale *= 10;
        }
        return power < 0 ? units / scale : units * scale;
    }
}
