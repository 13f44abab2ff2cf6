package org.taud.hal.gnss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Locale;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.models.geodesy.Horizon;
import org.taud.models.geodesy.Site;
import org.taud.models.orbit.OrbitState;

/**
 * Builds the messages that a u-blox receiver sends in one second. As with a real receiver, TIM-TP for the next pulse
 * comes before the messages about the last one.
 */
final class UbxBurst {
    private static final double GEOID_HEIGHT_M = 47.4;

    private UbxBurst() {}

    static String of(ReceiverState second) {
        boolean inOrbit = second.world().orbitAt(second.unixS() * 1000).isPresent();
        return nextPulse(second.next()) + solution(second) + gpsTime(second) + (inOrbit ? "" : sentences(second));
    }

    private static String nextPulse(ReceiverState next) {
        ByteBuffer payload = payload(16, next).putInt(8, next.earlyPs()).putShort(12, next.week());
        return frame(UbxMessage.TIM_TP, payload.put(14, (byte) (next.hasFix() ? 0x02 : 0x32)));
    }

    /** Builds NAV-PVT. Its velocity is north, east and down, in mm/s. */
    private static String solution(ReceiverState second) {
        LocalDateTime utc = second.utc();
        ByteBuffer payload = payload(92, second).putShort(4, (short) utc.getYear());
        payload.put(6, (byte) utc.getMonthValue()).put(7, (byte) utc.getDayOfMonth());
        payload.put(8, (byte) utc.getHour()).put(9, (byte) utc.getMinute()).put(10, (byte) utc.getSecond());
        payload.put(11, (byte) (second.knowsUtc() ? 7 : 3)).putInt(16, -120_000);
        if (second.hasFix()) {
            payload.put(20, (byte) 3).put(21, (byte) 1).put(23, (byte) ReceiverState.SATELLITES);
        }
        OrbitState state = second.state();
        payload.putInt(24, (int) Math.round(state.longitudeDeg() * 1e7))
                .putInt(28, (int) Math.round(state.latitudeDeg() * 1e7));
        payload.putInt(32, (int) Math.round(state.heightM() * 1e3))
                .putInt(36, (int) Math.round((state.heightM() - GEOID_HEIGHT_M) * 1e3));
        var horizon = new Horizon(new Site(state.latitudeDeg(), state.longitudeDeg(), 0));
        payload.putInt(48, (int) Math.round(1e3 * horizon.north(state.vxMPerS(), state.vyMPerS(), state.vzMPerS())));
        payload.putInt(52, (int) Math.round(1e3 * horizon.east(state.vxMPerS(), state.vyMPerS())));
        payload.putInt(56, (int) Math.round(-1e3 * horizon.up(state.vxMPerS(), state.vyMPerS(), state.vzMPerS())));
        return frame(UbxMessage.NAV_PVT, payload);
    }

    private static String gpsTime(ReceiverState second) {
        ByteBuffer payload = payload(16, second).putShort(8, second.week());
        payload.put(10, (byte) (second.leapSeconds() - (second.knowsUtc() ? 0 : 2)));
        return frame(UbxMessage.NAV_TIMEGPS, payload.put(11, (byte) (second.knowsUtc() ? 7 : 3)));
    }

    private static String sentences(ReceiverState second) {
        String time = String.format(Locale.ROOT, "%1$tH%1$tM%1$tS.00", second.utc());
        String date = String.format(Locale.ROOT, "%1$td%1$tm%1$ty", second.utc());
        if (!second.hasFix()) {
            return NmeaChecksum.sentence("GNRMC," + time + ",V,,,,,,," + date + ",,,N")
                    + NmeaChecksum.sentence("GNGGA," + time + ",,,,,0,00,99.99,,,,,,");
        }
        OrbitState state = second.state();
        String place = angle(state.latitudeDeg(), 2, "NS") + "," + angle(state.longitudeDeg(), 3, "EW");
        return NmeaChecksum.sentence("GNRMC," + time + ",A," + place + ",0.000,," + date + ",,,A")
                + NmeaChecksum.sentence(String.format(
                        Locale.ROOT,
                        "GNGGA,%s,%s,1,%d,0.80,%.1f,M,%.1f,M,,",
                        time,
                        place,
                        ReceiverState.SATELLITES,
                        state.heightM() - GEOID_HEIGHT_M,
                        GEOID_HEIGHT_M));
    }

    private static String angle(double degrees, int width, String hemispheres) {
        long units = Math.round(Math.abs(degrees) * 6e6); // in units of 1e-5 minutes
        return String.format(
                Locale.ROOT,
                "%0" + width + "d%08.5f,%c",
                units / 6_000_000,
                units % 6_000_000 / 1e5,
                hemispheres.charAt(degrees < 0 ? 1 : 0));
    }

    /** Creates a payload that starts with the time of week. */
    private static ByteBuffer payload(int length, ReceiverState second) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN).putInt(0, second.towMs());
    }

    private static String frame(UbxMessage message, ByteBuffer payload) {
        byte[] bytes = new byte[payload.capacity() + 8];
        ByteBuffer frame = ByteBuffer.wrap(bytes).putShort((short) 0xb562).putShort((short) message.classAndId);
        frame.order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) payload.capacity())
                .put(payload);
        frame.putShort((short) UbxMessage.checksum(bytes, 2, bytes.length - 2));
        return new String(bytes, ISO_8859_1);
    }
}
