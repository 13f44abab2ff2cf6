package org.taud.formats.weather;

import java.io.IOException;
import java.nio.ByteBuffer;

/** A section of a GRIB2 message. Octets count from 1, as in the WMO's tables. */
final class Octets {
    private final ByteBuffer bytes;

    Octets(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    long unsigned(int octet, int count) throws IOException {
        if (octet - 1 + count > bytes.limit()) {
            throw damaged();
        }
        long value = 0;
        for (int i = 0; i < count; i++) {
            value = value << 8 | (bytes.get(octet - 1 + i) & 0xff);
        }
        return value;
    }

    int u8(int octet) throws IOException {
        return (int) unsigned(octet, 1);
    }

    /** GRIB gives a sign and a magnitude, not two's complement. */
    long signed(int octet, int count) throws IOException {
        return signed(unsigned(octet, count), 8 * count);
    }

    static long signed(long value, int bits) {
        long sign = 1L << (bits - 1);
        return (value & sign) == 0 ? value : -(value ^ sign);
    }

    static IOException damaged() {
        return new IOException("a GRIB message is damaged");
    }
}
