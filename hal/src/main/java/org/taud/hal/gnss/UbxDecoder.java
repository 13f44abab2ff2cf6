package org.taud.hal.gnss;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.ReadingSink;
import org.taud.hal.reading.Sawtooth;
import org.taud.models.time.GpsTime;
import org.taud.models.time.Gregorian;

/**
 * Decodes UBX payloads in the receive buffer. The arguments of {@code u8}, {@code i32} and the like are offsets in the
 * payload.
 */
final class UbxDecoder {
    private final ByteBuffer bytes;
    private final ReceiverEpoch epoch;
    private final Fix fix;
    private final ReadingSink sink;
    private final Sawtooth sawtooth = new Sawtooth();
    private int payload;
    private long arrivalNs;

    UbxDecoder(byte[] buffer, ReceiverEpoch epoch, ReadingSink sink) {
        bytes = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
        this.epoch = epoch;
        fix = epoch.fix;
        this.sink = sink;
    }

    /** Decodes a payload. Returns null, or the reason to reject it. */
    @Nullable
    String decode(int classAndId, int payloadAt, int length, long nowNs) {
        UbxMessage message = UbxMessage.of(classAndId);
        if (message == null || length == 0) {
            return null;
        }
        payload = payloadAt;
        arrivalNs = nowNs;
        if (towMs(message) >= GpsTime.MS_PER_WEEK + 1000) {
            return "impossible time of week";
        }
        switch (message) {
            case NAV_POSECEF -> enter().setCartesian(i32(4) / 100.0, i32(8) / 100.0, i32(12) / 100.0);
            case NAV_POSLLH -> position();
            case NAV_STATUS -> enter().addStatus(isFix(u8(4), u8(5)));
            case NAV_SOL -> solution();
            case NAV_PVT -> positionVelocityTime();
            case NAV_VELECEF -> velocity();
            case NAV_HPPOSLLH -> precisePosition();
            case NAV_TIMEGPS -> gpsTime();
            case NAV_TIMEUTC -> utcTime();
            case NAV_TIMELS -> leapSeconds();
            case NAV_SAT -> satellites(length);
            case TIM_TP -> nextPulse();
        }
        return null;
    }

    private void position() {
        enter();
        epoch.setPosition(i32(8) / 1e7, i32(4) / 1e7, i32(12) / 1e3);
    }

    private void precisePosition() {
        epoch.enter(u32(4), Fix.UNKNOWN, arrivalNs);
        if ((u8(3) & 1) == 0) {
            epoch.setPosition(
                    (i32(12) * 100L + i8(25)) / 1e9, (i32(8) * 100L + i8(24)) / 1e9, (i32(16) * 10L + i8(26)) / 1e4);
        }
    }

    private void solution() {
        enter().addStatus(isFix(u8(10), u8(11)));
        epoch.setCartesian(i32(12) / 100.0, i32(16) / 100.0, i32(20) / 100.0);
        setVelocity(28);
        epoch.countSatellites(u8(47));
    }

    private void positionVelocityTime() {
        enterAtUtc(4, i32(16), (u8(11) & 3) == 3);
        epoch.addStatus(isFix(u8(20), u8(21)));
        epoch.countSatellites(u8(23));
        epoch.setPosition(i32(28) / 1e7, i32(24) / 1e7, i32(32) / 1e3);
        epoch.setLocalVelocity(i32(48) / 1e3, i32(52) / 1e3, i32(56) / 1e3);
    }

    private void velocity() {
        enter();
        setVelocity(4);
    }

    private void utcTime() {
        enterAtUtc(12, i32(8), (u8(19) & 3) == 3);
        epoch.setKnowsUtc((u8(19) & 4) != 0);
    }

    private void gpsTime() {
        int leapSeconds = (u8(11) & 4) == 0 ? Fix.UNKNOWN : i8(10);
        epoch.enterByGps(u32(0), leapSeconds, arrivalNs);
        // A message in UTC is preferred, because only that can give the time 23:59:60.
        if ((u8(11) & 7) == 7 && fix.epochDay == Fix.UNKNOWN) {
            long unixMs = GpsTime.unixMs(u16(8), u32(0), i8(10));
            fix.epochDay = (int) Math.floorDiv(unixMs, Gregorian.MS_PER_DAY);
            fix.msOfDay = (int) Math.floorMod(unixMs, Gregorian.MS_PER_DAY);
        }
    }

    private void leapSeconds() {
        enter();
        // Source 0 is the firmware's default. A real M8T gives source 255 (unknown) even when it knows the count.
        if (u8(8) == 0 || (u8(23) & 1) == 0) {
            epoch.setLeapSeconds(Fix.UNKNOWN);
        } else if (u8(8) != 255) {
            epoch.setLeapSeconds(i8(9));
        }
    }

    private void satellites(int length) {
        int used = 0;
        for (int block = 8; block + 12 <= length; block += 12) {
            used += (u8(block + 8) >> 3) & 1;
        }
        enter().countSatellites(used);
    }

    private void nextPulse() {
        int flags = u8(14);
        boolean inUtc = (flags & 1) != 0;
        boolean inGpsTime = !inUtc && (u8(15) & 15) == 0; // other constellations number weeks differently
        long msOfWeek = u32(0) + (u32(4) >>> 31); // rounded, as towSubMS can be just under 1 ms
        if (inUtc || (inGpsTime && epoch.leapSeconds() != Fix.UNKNOWN)) {
            sawtooth.unixMs = GpsTime.unixMs(u16(12), msOfWeek, inUtc ? 0 : epoch.leapSeconds());
        } else {
            sawtooth.unixMs = Sawtooth.UNKNOWN_TIME;
        }
        boolean usable = (flags & 0x10) == 0 && Math.abs((long) i32(8)) <= 1000 * Sawtooth.MAX_ERROR_NS;
        sawtooth.earlyPs = usable ? i32(8) : Double.NaN;
        sawtooth.locked = (flags & 0x20) == 0;
        sawtooth.arrivalNs = arrivalNs;
        sink.accept(sawtooth);
    }

    private ReceiverEpoch enter() {
        epoch.enter(u32(0), Fix.UNKNOWN, arrivalNs);
        return epoch;
    }

    /**
     * Begins a message that gives UTC. Its fields hold the rounded second, and {@code nanos} holds the remainder, which
     * is often negative. The result is rounded to milliseconds.
     */
    private void enterAtUtc(int at, int nanos, boolean valid) {
        int second = u8(at + 6);
        int minuteOfDay = u8(at + 4) * 60 + u8(at + 5);
        boolean leapSecond = second == 60 && minuteOfDay == 1439;
        if (!valid
                || !Gregorian.isDate(u16(at), u8(at + 2), u8(at + 3))
                || minuteOfDay > 1439
                || (second > 59 && !leapSecond)) {
            enter();
            return;
        }
        long ms = (minuteOfDay * 60L + second) * 1000 + Math.round(nanos / 1e6);
        long carriedDays = leapSecond ? 0 : Math.floorDiv(ms, Gregorian.MS_PER_DAY);
        int msOfDay = (int) (ms - carriedDays * Gregorian.MS_PER_DAY);
        epoch.enter(u32(0), msOfDay, arrivalNs);
        fix.msOfDay = msOfDay;
        fix.epochDay = (int) (Gregorian.epochDay(u16(at), u8(at + 2), u8(at + 3)) + carriedDays);
    }

    private void setVelocity(int at) {
        fix.vxMPerS = i32(at) / 100.0;
        fix.vyMPerS = i32(at + 4) / 100.0;
        fix.vzMPerS = i32(at + 8) / 100.0;
    }

    /** Accepts fix types from 2 (2D) to 5 (time only). Type 5 is the normal state of a surveyed timing receiver. */
    private static boolean isFix(int type, int flags) {
        return type >= 2 && type <= 5 && (flags & 1) != 0;
    }

    private long towMs(UbxMessage message) {
        return u32(message == UbxMessage.NAV_HPPOSLLH ? 4 : 0);
    }

    private int i8(int at) {
        return bytes.get(payload + at);
    }

    private int u8(int at) {
        return i8(at) & 0xff;
    }

    private int u16(int at) {
        return bytes.getShort(payload + at) & 0xffff;
    }

    private int i32(int at) {
        return bytes.getInt(payload + at);
    }

    private long u32(int at) {
        return Integer.toUnsignedLong(i32(at));
    }
}
