package org.taud.hal.vaisala;

/** The checksums that the FORM command can put at the end of a line. Each is in hex, and covers the text before it. */
enum PtuChecksum {
    NONE(0),
    /** The sum of the bytes, modulo 256. */
    CS2(2),
    /** The sum of the bytes, modulo 65536. */
    CS4(4),
    /** The NMEA checksum: the XOR of all bytes except {@code $} and {@code *}. */
    CSX(2);

    private final int digits;

    PtuChecksum(int digits) {
        this.digits = digits;
    }

    /** Returns the index at which the values end, or -1 if the checksum is wrong. */
    int endOfValues(byte[] line, int from, int to) {
        int end = to - digits;
        if (end < from) {
            return -1;
        }
        int sum = 0;
        for (int i = from; i < end; i++) {
            sum = this != CSX ? sum + line[i] : line[i] == '$' || line[i] == '*' ? sum : sum ^ line[i];
        }
        for (int i = to - 1; i >= end; i--, sum >>= 4) {
            if (Character.digit(line[i], 16) != (sum & 15)) {
                return -1;
            }
        }
        return this == CSX && end > from && line[end - 1] == '*' ? end - 1 : end;
    }
}
