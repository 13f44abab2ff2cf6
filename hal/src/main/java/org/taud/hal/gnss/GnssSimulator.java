package org.taud.hal.gnss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.models.geodesy.Horizon;
import org.taud.models.geodesy.Site;
import org.taud.models.orbit.OrbitState;
import org.taud.models.time.GpsTime;

/** A u-blox timing receiver, at rest or in orbit. Like the real one, it announces the next pulse before it describes the last. */
public final class GnssSimulator extends Simulator {
    private static final int LEAP_SECONDS = 18;
    private static final int SATELLITES = 11;
    private static final double GEOID_HEIGHT_M = 47.4;

    private final World world;

    public GnssSimulator(World world) {
        this.world = world;
    }

    @Override
    protected String speak(long unixS) {
        var utc = LocalDateTime.ofEpochSecond(unixS, 0, ZoneOffset.UTC);
        Optional<OrbitState> orbit = world.orbitAt(unixS * 1000);
        ByteBuffer solution = solution(unixS, utc);
        orbit.ifPresentOrElse(
                state -> putOrbit(solution, state),
                () -> putPosition(
                        solution,
                        world.site().latitudeDeg(),
                        longitudeDeg(),
                        world.site().heightM()));
        return nextPulse(unixS + 1)
                + frame(UbxMessage.NAV_PVT, solution)
                + gpsTime(unixS)
                + (orbit.isPresent() ? "" : sentences(utc));
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.NO_LOCK);
    }

    private String nextPulse(long unixS) {
        ByteBuffer payload =
                payload(16, unixS).putInt(8, world.sawtoothPs(unixS)).putShort(12, week(unixS));
        return frame(UbxMessage.TIM_TP, payload.put(14, (byte) (has(Fault.NO_LOCK) ? 0x32 : 0x02)));
    }

    private ByteBuffer solution(long unixS, LocalDateTime utc) {
        ByteBuffer payload = payload(92, unixS).putShort(4, (short) utc.getYear());
        payload.put(6, (byte) utc.getMonthValue()).put(7, (byte) utc.getDayOfMonth());
        payload.put(8, (byte) utc.getHour()).put(9, (byte) utc.getMinute()).put(10, (byte) utc.getSecond());
        payload.put(11, (byte) 7).putInt(16, -120_000);
        if (!has(Fault.NO_LOCK)) {
            payload.put(20, (byte) 3).put(21, (byte) 1).put(23, (byte) SATELLITES);
        }
        return payload;
    }

    private static void putPosition(ByteBuffer solution, double latitudeDeg, double longitudeDeg, double heightM) {
        solution.putInt(24, (int) Math.round(longitudeDeg * 1e7)).putInt(28, (int) Math.round(latitudeDeg * 1e7));
        solution.putInt(32, (int) Math.round(heightM * 1e3))
                .putInt(36, (int) Math.round((heightM - GEOID_HEIGHT_M) * 1e3));
    }

    /** The velocity is north, east and down, in mm/s. */
    private static void putOrbit(ByteBuffer solution, OrbitState state) {
        putPosition(solution, state.latitudeDeg(), state.longitudeDeg(), state.heightM());
        var horizon = new Horizon(new Site(state.latitudeDeg(), state.longitudeDeg(), 0));
        solution.putInt(48, (int) Math.round(1e3 * horizon.north(state.vxMPerS(), state.vyMPerS(), state.vzMPerS())));
        solution.putInt(52, (int) Math.round(1e3 * horizon.east(state.vxMPerS(), state.vyMPerS())));
        solution.putInt(56, (int) Math.round(-1e3 * horizon.up(state.vxMPerS(), state.vyMPerS(), state.vzMPerS())));
    }

    private static String gpsTime(long unixS) {
        ByteBuffer payload = payload(16, unixS).putShort(8, week(unixS));
        return frame(
                UbxMessage.NAV_TIMEGPS, payload.put(10, (byte) LEAP_SECONDS).put(11, (byte) 7));
    }

    private String sentences(LocalDateTime utc) {
        String time = String.format(Locale.ROOT, "%1$tH%1$tM%1$tS.00", utc);
        String date = String.format(Locale.ROOT, "%1$td%1$tm%1$ty", utc);
        if (has(Fault.NO_LOCK)) {
            return sentence("GNRMC," + time + ",V,,,,,,," + date + ",,,N")
                    + sentence("GNGGA," + time + ",,,,,0,00,99.99,,,,,,");
        }
        String place = angle(world.site().latitudeDeg(), 2, "NS") + "," + angle(longitudeDeg(), 3, "EW");
        double altitudeM = world.site().heightM() - GEOID_HEIGHT_M;
        return sentence("GNRMC," + time + ",A," + place + ",0.000,," + date + ",,,A")
                + sentence(String.format(
                        Locale.ROOT,
                        "GNGGA,%s,%s,1,%d,0.80,%.1f,M,%.1f,M,,",
                        time,
                        place,
                        SATELLITES,
                        altitudeM,
                        GEOID_HEIGHT_M));
    }

    private double longitudeDeg() {
        return Math.IEEEremainder(world.site().longitudeDeg(), 360);
    }

    private static String angle(double degrees, int width, String hemispheres) {
        long units = Math.round(Math.abs(degrees) * 6e6); // of 1e-5 minutes
        return String.format(
                Locale.ROOT,
                "%0" + width + "d%08.5f,%c",
                units / 6_000_000,
                units % 6_000_000 / 1e5,
                hemispheres.charAt(degrees < 0 ? 1 : 0));
    }

    private static String sentence(String body) {
        return String.format(
                Locale.ROOT, "$%s*%02X\r\n", body, NmeaChecksum.of(body.getBytes(US_ASCII), 0, body.length()));
    }

    /** With the time of week in place. */
    private static ByteBuffer payload(int length, long unixS) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN).putInt(0, (int)
                (gpsMs(unixS) % GpsTime.MS_PER_WEEK));
    }

    private static short week(long unixS) {
        return (short) (gpsMs(unixS) / GpsTime.MS_PER_WEEK);
    }

    private static long gpsMs(long unixS) {
        return (unixS + LEAP_SECONDS) * 1000 - GpsTime.EPOCH_UNIX_MS;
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
