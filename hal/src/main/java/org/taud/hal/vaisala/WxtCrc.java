package org.taud.hal.vaisala;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** A WXT's CRC-16, sent as three characters from 0x40 to 0x7F. */
final class WxtCrc {
    static final int LENGTH = 3;

    private WxtCrc() {}

    static String appendedTo(String text) {
        int crc = of(text.getBytes(US_ASCII), text.length());
        return text + character(crc, 0) + character(crc, 1) + character(crc, 2);
    }

    /** Whether the line ends with the CRC of the bytes before it. */
    static boolean matches(byte[] line, int length) {
        int end = length - LENGTH;
        int crc = of(line, end);
        return end > 0
                && line[end] == character(crc, 0)
                && line[end + 1] == character(crc, 1)
                && line[end + 2] == character(crc, 2);
    }

    private static int of(byte[] bytes, int length) {
        int crc = 0;
        for (int i = 0; i < length; i++) {
            crc ^= bytes[i] & 0xff;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >>> 1 : (crc >>> 1) ^ 0xa001;
            }
        }
        return crc;
    }

    private static char character(int crc, int index) {
        return (char) (0x40 | ((crc >> (12 - 6 * index)) & 63));
    }
}
