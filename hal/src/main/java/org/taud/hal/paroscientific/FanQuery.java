package org.taud.hal.paroscientific;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Arrays;
import org.taud.hal.port.Port;
import org.taud.hal.reading.Weather;

/** Asks a MET4A with {@code FS}, just after a reading, whether its fan is running. Other models have no fan. */
final class FanQuery {
    private static final byte[] QUERY = "*0100FS\r\n".getBytes(US_ASCII);
    private static final byte[] REPLY = "*0001FS=".getBytes(US_ASCII);
    private static final long INTERVAL_NS = 4_500_000_000L;
    private static final long REPLY_TIMEOUT_NS = 500_000_000;

    /** A sensor that has ignored this many queries is asked only rarely afterwards. */
    private static final int MAX_UNANSWERED = 3;

    private static final long SLOW_INTERVAL_NS = 600_000_000_000L;

    private Weather.Fan state = Weather.Fan.UNKNOWN;
    private boolean isLineFree;
    private boolean asked;
    private long askedAtNs;
    private int unanswered;

    Weather.Fan state() {
        return state;
    }

    void readingReceived() {
        isLineFree = true;
    }

    /** Sends the query if it is due. Returns true while the reply is awaited, when no other command may be sent. */
    boolean poll(Port port, long nowNs) throws IOException {
        boolean hasNoFan = state == Weather.Fan.UNKNOWN && unanswered >= MAX_UNANSWERED;
        if (isLineFree && (!asked || nowNs - askedAtNs >= (hasNoFan ? SLOW_INTERVAL_NS : INTERVAL_NS))) {
            port.write(QUERY);
            asked = true;
            askedAtNs = nowNs;
            unanswered++;
        }
        isLineFree = false;
        return unanswered > 0 && nowNs - askedAtNs < REPLY_TIMEOUT_NS;
    }

    /** Reads the reply, in which 1 means that the fan is running. Returns false if the line is not such a reply. */
    boolean read(byte[] line, int length) {
        int digit = REPLY.length;
        if (length != digit + 1 || !Arrays.equals(line, 0, digit, REPLY, 0, digit) || !Character.isDigit(line[digit])) {
            return false;
        }
        state = line[digit] == '1' ? Weather.Fan.RUNNING : Weather.Fan.STOPPED;
        unanswered = 0;
        return true;
    }
}
