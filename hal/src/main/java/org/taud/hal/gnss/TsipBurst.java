package org.taud.hal.gnss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.taud.models.orbit.OrbitState;

/** Builds the TSIP packets that a Trimble Resolution, set to UTC, sends in one second. */
final class TsipBurst {
    private TsipBurst() {}

    static String of(ReceiverState second) {
        // The receiver gives GPS time until it knows UTC.
        var label = LocalDateTime.ofEpochSecond(
                second.unixS() + (second.knowsUtc() ? 0 : second.leapSeconds()), 0, ZoneOffset.UTC);
        ByteBuffer timing = packet(TsipDecoder.TIMING, TsipDecoder.TIMING_LENGTH)
                .putInt(second.towMs() / 1000)
                .putShort(second.week());
        timing.putShort((short) (second.knowsUtc() ? second.leapSeconds() : 0))
                .put((byte) (second.knowsUtc() ? 3 : 11));
        IntStream.of(
                        label.getSecond(),
                        label.getMinute(),
                        label.getHour(),
                        label.getDayOfMonth(),
                        label.getMonthValue())
                .forEach(part -> timing.put((byte) part));
        timing.putShort((short) label.getYear());

        OrbitState state = second.state();
        ByteBuffer status =
                packet(TsipDecoder.STATUS, TsipDecoder.STATUS_LENGTH).put((byte) 7);
        status.put(1 + 12, (byte) (second.hasFix() ? 0 : 8)).position(1 + 36);
        status.putDouble(Math.toRadians(state.latitudeDeg()))
                .putDouble(Math.toRadians(state.longitudeDeg()))
                .putDouble(state.heightM());
        return frame(timing) + frame(status.putFloat(-second.earlyPs() / 1000f));
    }

    private static ByteBuffer packet(int type, int length) {
        return ByteBuffer.allocate(1 + length).putShort((short) type);
    }

    private static String frame(ByteBuffer packet) {
        return "\u0010" + ISO_8859_1.decode(packet.rewind()).toString().replace("\u0010", "\u0010\u0010")
                + "\u0010\u0003";
    }
}
