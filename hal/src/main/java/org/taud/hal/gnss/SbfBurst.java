package org.taud.hal.gnss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taud.models.orbit.OrbitState;

/** Builds the SBF blocks that a Septentrio mosaic sends in one second. */
final class SbfBurst {
    private SbfBurst() {}

    static String of(ReceiverState second) {
        ByteBuffer pulse = block(SbfDecoder.PPS_OFFSET, 20, second)
                .put((byte) (second.hasFix() ? 0 : 255))
                .put((byte) 1);
        pulse.putFloat(-second.earlyPs() / 1000f);

        LocalDateTime utc = second.utc();
        ByteBuffer time = block(SbfDecoder.RECEIVER_TIME, 24, second);
        IntStream.of(
                        utc.getYear() % 100,
                        utc.getMonthValue(),
                        utc.getDayOfMonth(),
                        utc.getHour(),
                        utc.getMinute(),
                        utc.getSecond(),
                        second.leapSeconds())
                .forEach(part -> time.put(second.knowsUtc() ? (byte) part : Byte.MIN_VALUE));

        OrbitState state = second.state();
        ByteBuffer pvt = block(SbfDecoder.PVT_CARTESIAN, 96, second)
                .put((byte) (second.hasFix() ? 1 : 0))
                .put((byte) (second.hasFix() ? 0 : 1));
        DoubleStream.of(state.xM(), state.yM(), state.zM())
                .forEach(metres -> pvt.putDouble(second.hasFix() ? metres : -2e10));
        pvt.putFloat(47.4f)
                .putFloat((float) state.vxMPerS())
                .putFloat((float) state.vyMPerS())
                .putFloat((float) state.vzMPerS());
        return frame(pulse)
                + frame(time.put((byte) 7))
                + frame(pvt.put(74, (byte) (second.hasFix() ? ReceiverState.SATELLITES : 255)));
    }

    private static ByteBuffer block(int number, int length, ReceiverState second) {
        ByteBuffer block = ByteBuffer.allocate(length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) '$')
                .put((byte) '@')
                .putShort((short) 0);
        return block.putShort((short) number)
                .putShort((short) length)
                .putInt(second.towMs())
                .putShort(second.week());
    }

    private static String frame(ByteBuffer block) {
        byte[] bytes = new byte[block.capacity()];
        block.get(0, bytes);
        block.putShort(2, (short) SbfDecoder.crc(bytes, 4, bytes.length)).get(0, bytes);
        return new String(bytes, ISO_8859_1);
    }
}
