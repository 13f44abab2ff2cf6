package org.taud.service.timing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;

/** A u-blox receiver's messages as text of one byte a character, written without taud's simulator. */
final class Ubx {
    private static final Instant GPS_EPOCH = Instant.parse("1980-01-06T00:00:00Z");
    private static final int WEEK_MS = 7 * 86_400_000;

    private Ubx() {}

    /** A valid fix with an Earth-fixed position and velocity, given in m and m/s. */
    static String navSol(int timeOfWeekMs, double[] state) {
        ByteBuffer payload = payload(52).putInt(timeOfWeekMs).put(10, (byte) 3).put(11, (byte) 1);
        for (int axis = 0; axis < 3; axis++) {
            payload.putInt(12 + 4 * axis, (int) Math.round(100 * state[axis]));
            payload.putInt(28 + 4 * axis, (int) Math.round(100 * state[3 + axis]));
        }
        return frame(0x01, 0x06, payload);
    }

    /** A valid fix with its UTC. */
    static String navPvt(Instant time) {
        LocalDateTime utc = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
        ByteBuffer payload = payload(92)
                .putInt((int) (ChronoUnit.MILLIS.between(GPS_EPOCH, time.plusSeconds(18)) % WEEK_MS))
                .putShort((short) utc.getYear());
        IntStream.of(utc.getMonthValue(), utc.getDayOfMonth(), utc.getHour(), utc.getMinute(), utc.getSecond(), 0x07)
                .forEach(value -> payload.put((byte) value));
        return frame(0x01, 0x07, payload.put(20, (byte) 3).put(21, (byte) 1).put(23, (byte) 9));
    }

    /** The notice of how early the pulse at this UTC will be. */
    static String timTp(Instant pulse, int earlyPs) {
        long ms = ChronoUnit.MILLIS.between(GPS_EPOCH, pulse);
        return frame(
                0x0d,
                0x01,
                payload(16)
                        .putInt((int) (ms % WEEK_MS))
                        .putInt(0)
                        .putInt(earlyPs)
                        .putShort((short) (ms / WEEK_MS))
                        .put((byte) 0x03));
    }

    /** Gives the TIM-TP at the start of the text another sawtooth. */
    static String withSawtooth(String text, int earlyPs) {
        ByteBuffer payload = payload(16).put(text.substring(6, 22).getBytes(ISO_8859_1));
        return frame(0x0d, 0x01, payload.putInt(8, earlyPs)) + text.substring(24);
    }

    /** The sawtooth of the TIM-TP at the start of the text. */
    static int earlyPs(String text) {
        return payload(4).put(text.substring(14, 18).getBytes(ISO_8859_1)).getInt(0);
    }

    private static ByteBuffer payload(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static String frame(int messageClass, int id, ByteBuffer payload) {
        String body = "" + (char) messageClass + (char) id + (char) payload.capacity() + (char) 0
                + new String(payload.array(), ISO_8859_1);
        int sum = 0;
        int sumOfSums = 0;
        for (char each : body.toCharArray()) {
            sum += each;
            sumOfSums += sum;
        }
        return "\u00b5b" + body + (char) (sum & 0xff) + (char) (sumOfSums & 0xff);
    }
}
