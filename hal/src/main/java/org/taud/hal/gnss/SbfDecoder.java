package org.taud.hal.gnss;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.ReadingSink;
import org.taud.hal.reading.Sawtooth;
import org.taud.models.time.GpsTime;
import org.taud.models.time.Gregorian;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;

/**
 * Decodes Septentrio's SBF blocks in the receive buffer. Offsets count from the block's {@code $}. Later revisions of a
 * block only append fields.
 */
final class SbfDecoder {
    static final int HEADER = 8;
    static final int PVT_CARTESIAN = 4006;
    static final int PVT_GEODETIC = 4007;
    static final int PPS_OFFSET = 5911;
    static final int RECEIVER_TIME = 5914;

    /** The length limit for the four blocks above. */
    private static final int MAX_KNOWN_BLOCK_LENGTH = 256;

    /** A larger float is not a value. SBF marks a missing value with -2e10. */
    private static final double MAX_VALID_FLOAT = 1e10;

    private static final int RECEIVER_TIME_SCALE = 3;
    private static final int MAX_SYNC_AGE_S = 2;

    private final ByteBuffer bytes;
    private final ReceiverEpoch epoch;
    private final ReadingSink sink;
    private final Sawtooth sawtooth = new Sawtooth();
    private int block;

    SbfDecoder(byte[] buffer, ReceiverEpoch epoch, ReadingSink sink) {
        bytes = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
        this.epoch = epoch;
        this.sink = sink;
        sawtooth.isOfLastPulse = true;
    }

    /** CRC-16 with the polynomial 0x1021 and the initial value 0. */
    static int crc(byte[] bytes, int from, int to) {
        int crc = 0;
        for (int i = from; i < to; i++) {
            int top = ((crc >> 8) ^ bytes[i]) & 0xff;
            top ^= top >> 4;
            crc = ((crc << 8) ^ (top << 12) ^ (top << 5) ^ top) & 0xffff;
        }
        return crc;
    }

    /** Selects the block that starts here. Returns the length in its header, or 0 if that length is impossible. */
    int lengthAt(int start) {
        block = start;
        int minLength = switch (number()) {
            case PVT_CARTESIAN, PVT_GEODETIC -> 76;
            case PPS_OFFSET -> 20;
            case RECEIVER_TIME -> 24;
            default -> 0;
        };
        int length = u16(6);
        return length % 4 == 0
                        && length >= Math.max(HEADER, minLength)
                        && (minLength == 0 || length <= MAX_KNOWN_BLOCK_LENGTH)
                ? length
                : 0;
    }

    /** Checks the block that was selected by {@link #lengthAt}. */
    boolean hasValidCrc() {
        return u16(2) == crc(bytes.array(), block + 4, block + u16(6));
    }

    void decode(long arrivalNs) {
        switch (number()) {
            case PVT_CARTESIAN, PVT_GEODETIC -> position(arrivalNs);
            case PPS_OFFSET -> lastPulse(arrivalNs);
            case RECEIVER_TIME -> receiverTime(arrivalNs);
            default -> {} // other blocks are valid, and are ignored
        }
    }

    private void position(long arrivalNs) {
        enter(arrivalNs);
        double first = bytes.getDouble(block + 16);
        double second = bytes.getDouble(block + 24);
        double third = bytes.getDouble(block + 32);
        epoch.addStatus((u8(14) & 15) != 0
                && u8(15) == 0
                && Math.abs(first) + Math.abs(second) + Math.abs(third) < MAX_VALID_FLOAT);
        if (number() == PVT_CARTESIAN) {
            epoch.setCartesian(first, second, third);
            epoch.fix.vxMPerS = f32(44);
            epoch.fix.vyMPerS = f32(48);
            epoch.fix.vzMPerS = f32(52);
        } else {
            epoch.setPosition(Math.toDegrees(first), Math.toDegrees(second), third);
            epoch.setLocalVelocity(f32(44), f32(48), -f32(52));
        }
        if (u8(74) != 255) {
            epoch.countSatellites(u8(74));
        }
    }

    /** Decodes xPPSOffset. A positive offset means that the pulse was late. */
    private void lastPulse(long arrivalNs) {
        enter(arrivalNs);
        sawtooth.unixMs = unixMs();
        sawtooth.earlyPs = Math.abs(f32(16)) <= Sawtooth.MAX_ERROR_NS ? -1000 * f32(16) : Double.NaN;
        sawtooth.locked = u8(15) != RECEIVER_TIME_SCALE && u8(14) <= MAX_SYNC_AGE_S;
        sawtooth.arrivalNs = arrivalNs;
        sink.accept(sawtooth);
    }

    private void receiverTime(long arrivalNs) {
        int leapSeconds = bytes.get(block + 20);
        epoch.enterByGps(towMs(), leapSeconds == Byte.MIN_VALUE ? Fix.UNKNOWN : leapSeconds, arrivalNs);
        // Only this block can give the time 23:59:60.
        if (u8(14) < 100
                && Gregorian.isDate(2000 + u8(14), u8(15), u8(16))
                && u8(17) < 24
                && u8(18) < 60
                && u8(19) <= 60) {
            epoch.fix.epochDay = (int) Gregorian.epochDay(2000 + u8(14), u8(15), u8(16));
            epoch.fix.msOfDay = 1000 * (3600 * u8(17) + 60 * u8(18) + u8(19)) + (int) Math.max(0, towMs() % 1000);
        }
    }

    private void enter(long arrivalNs) {
        epoch.enter(towMs(), Fix.UNKNOWN, arrivalNs);
        if (epoch.fix.epochDay == Fix.UNKNOWN && unixMs() != Sawtooth.UNKNOWN_TIME) {
            epoch.fix.epochDay = (int) Math.floorDiv(unixMs(), Gregorian.MS_PER_DAY);
            epoch.fix.msOfDay = (int) Math.floorMod(unixMs(), Gregorian.MS_PER_DAY);
        }
    }

    /**
     * The UTC time of the block. If the receiver has not given GPS time minus UTC, taud's list of leap seconds is used
     * until it expires. That is safe because the SBF week number does not roll over.
     */
    private long unixMs() {
        if (towMs() == Fix.UNKNOWN || u16(12) == 0xffff) {
            return Sawtooth.UNKNOWN_TIME;
        }
        if (epoch.leapSeconds() != Fix.UNKNOWN) {
            return GpsTime.unixMs(u16(12), towMs(), epoch.leapSeconds());
        }
        long gpsMs = GpsTime.unixMs(u16(12), towMs(), 0);
        int mjd = Utc.mjdOf(gpsMs - 1000L * LeapSeconds.gpsMinusUtcS(Utc.mjdOf(gpsMs)));
        return mjd < LeapSeconds.knownUntilMjd()
                ? gpsMs - 1000L * LeapSeconds.gpsMinusUtcS(mjd)
                : Sawtooth.UNKNOWN_TIME;
    }

    private long towMs() {
        long towMs = Integer.toUnsignedLong(bytes.getInt(block + 8));
        return towMs < GpsTime.MS_PER_WEEK ? towMs : Fix.UNKNOWN;
    }

    private int number() {
        return u16(4) & 0x1fff;
    }

    private int u8(int at) {
        return bytes.get(block + at) & 0xff;
    }

    private int u16(int at) {
        return bytes.getShort(block + at) & 0xffff;
    }

    private double f32(int at) {
        float value = bytes.getFloat(block + at);
        return Math.abs(value) < MAX_VALID_FLOAT ? value : Double.NaN;
    }
}
