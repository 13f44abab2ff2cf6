package org.taud.hal.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** The checksum {@code *hh} that ends an NMEA sentence: the XOR of all bytes between {@code $} and {@code *}. */
public final class NmeaChecksum {
    public static final int LENGTH = 3;

    private NmeaChecksum() {}

    public static int of(byte[] bytes, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum ^= bytes[i] & 0xff;
        }
        return sum;
    }

    /** Builds a complete sentence from the text between {@code $} and {@code *}. */
    public static String sentence(String body) {
        int sum = of(body.getBytes(US_ASCII), 0, body.length());
        return "$" + body + "*" + digit(sum >> 4) + digit(sum) + "\r\n";
    }

    /** The hex digit for the low four bits. */
    public static char digit(int bits) {
        return "0123456789ABCDEF".charAt(bits & 15);
    }

    public static boolean matches(byte[] bytes, int dollar, int star) {
        int high = Character.digit(bytes[star + 1], 16);
        int low = Character.digit(bytes[star + 2], 16);
        return high >= 0 && low >= 0 && high * 16 + low == of(bytes, dollar + 1, star);
    }
}
