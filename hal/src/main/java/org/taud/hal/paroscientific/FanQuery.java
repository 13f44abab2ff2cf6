package org.taud.hal.paroscientific;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Arrays;
import org.taud.hal.port.Port;
import org.taud.hal.reading.Weather;

/** Asks a MET4A with {@code FS} whether its fan runs, just after a reading. Other models have no fan to tell of. */
final class FanQuery {
    private static final byte[] QUERY = "*0100FS\r\n".getBytes(US_ASCII);
    private static final byte[] REPLY = "*0001FS=".getBytes(US_ASCII);
    private static final long EVERY_NS = 4_500_000_000L;
    private static final long REPLY_WITHIN_NS = 500_000_000;

    /** A sensor that has ignored this many is then asked only now and again. */
    private static final int MAX_UNANSWERED = 3;

    private static final long RARELY_NS = 600_000_000_000L;

    private Weather.Fan state = Weather.Fan.UNKNOWN;
    private boolean lineIsFree;
    private boolean asked;
    private long askedAtNs;
    private int unanswered;

    Weather.Fan state() {
        return state;
    }

    void lineIsFree() {
        lineIsFree = true;
    }

    /** Asks if it is time to. Returns whether a reply is still awaited. */
    boolean holdsTheLine(Port port, long nowNs) throws IOException {
        boolean hasNoFan = state == Weather.Fan.UNKNOWN && unanswered >= MAX_UNANSWERED;
        if (lineIsFree && (!asked || nowNs - askedAtNs >= (hasNoFan ? RARELY_NS : EVERY_NS))) {
            port.write(QUERY);
            asked = true;
            askedAtNs = nowNs;
            unanswered++;
        }
        lineIsFree = false;
        return unanswered > 0 && nowNs - askedAtNs < REPLY_WITHIN_NS;
    }

    /** Returns whether the line is a reply: 1 for a fan that runs. */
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
