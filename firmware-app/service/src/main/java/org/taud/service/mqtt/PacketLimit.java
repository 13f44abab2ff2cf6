package org.taud.service.mqtt;

import java.io.IOException;
import java.io.InputStream;

/**
 * MQTT's byte stream, with oversized packets cut short. Paho reads each packet whole, and a broker passes on up to 256
 * MB: one such message would end a service with a small heap. What is left is still too long, and is refused.
 */
final class PacketLimit extends InputStream {
    /** Room for the longest topic, and for more than the longest payload that anything here accepts. */
    static final int MAX_PACKET_BYTES = 1 << 17;

    private final InputStream in;
    private final byte[] header = new byte[5];
    private final byte[] one = new byte[1];
    private int headerRead;
    private int headerSent;
    private int headerLength;
    private int bodyLeft;
    private long excessLeft;

    PacketLimit(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    /** Paho polls with a time-out, so any read below may throw and be tried again: all progress is kept in fields. */
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (headerSent == headerLength && bodyLeft == 0 && !(skipExcess() && readHeader())) {
            return -1;
        }
        if (headerSent < headerLength) {
            int count = Math.min(length, headerLength - headerSent);
            System.arraycopy(header, headerSent, into, offset, count);
            headerSent += count;
            return count;
        }
        int count = in.read(into, offset, Math.min(length, bodyLeft));
        bodyLeft -= Math.max(count, 0);
        return count;
    }

    @Override
    public int available() throws IOException {
        return in.available();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean skipExcess() throws IOException {
        byte[] waste = excessLeft > 0 ? new byte[8192] : one;
        while (excessLeft > 0) {
            int count = in.read(waste, 0, (int) Math.min(excessLeft, waste.length));
            if (count < 0) {
                return false;
            }
            excessLeft -= count;
        }
        return true;
    }

    /** One byte of type, then the length in groups of seven bits, lowest first, the top bit meaning more. */
    private boolean readHeader() throws IOException {
        while (headerRead < 2 || (header[headerRead - 1] < 0 && headerRead < header.length)) {
            int next = in.read();
            if (next < 0) {
                return false;
            }
            header[headerRead++] = (byte) next;
        }
        int length = 0;
        for (int i = headerRead - 1; i > 0; i--) {
            length = length << 7 | (header[i] & 0x7f);
        }
        bodyLeft = Math.min(length, MAX_PACKET_BYTES);
        excessLeft = (long) length - bodyLeft;
        headerRead = 0;
        headerSent = 0;
        headerLength = 1;
        int rest = bodyLeft;
        do {
            header[headerLength++] = (byte) ((rest & 0x7f) | (rest > 0x7f ? 0x80 : 0));
            rest >>= 7;
        } while (rest > 0);
        return true;
    }
}
