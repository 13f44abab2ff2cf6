package org.taud.hal.gnss;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.Options;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.ReadingSink;
import org.taud.hal.reading.Sawtooth;
import org.taud.models.time.GpsTime;
import org.taud.models.time.Gregorian;

/**
 * Decodes the timing packets 8F-AB and 8F-AC of Trimble's receivers. Both describe the pulse that has just occurred.
 * TSIP has no checksum, so lengths must be exact, and the week and time of week must agree with the date and time.
 * Offsets count from the subcode.
 */
final class TsipDecoder {
    static final byte DLE = 0x10;
    static final byte ETX = 0x03;

    /** The length limit, including the packet id. The longest real packet, the almanac, is much shorter. */
    static final int MAX_PACKET_LENGTH = 256;

    static final int TIMING = 0x8fab;
    static final int TIMING_LENGTH = 17;
    static final int STATUS = 0x8fac;
    static final int STATUS_LENGTH = 68;

    private static final int NO_PULSE = 1 << 12;
    private static final int DISCIPLINE_OFF = 6;

    /** The sign of the quantisation error, and the pulse that it belongs to. Trimble's manuals specify neither. */
    private enum Quantisation {
        LATE(-1, true),
        EARLY(1, true),
        NEXT_LATE(-1, false),
        NEXT_EARLY(1, false),
        IGNORE(Double.NaN, true);

        private final double earlySign;
        private final boolean isOfLastPulse;

        Quantisation(double earlySign, boolean isOfLastPulse) {
            this.earlySign = earlySign;
            this.isOfLastPulse = isOfLastPulse;
        }
    }

    /** The packet id and the data, with each doubled DLE reduced to one. */
    final byte[] packet = new byte[MAX_PACKET_LENGTH];

    private final ByteBuffer data =
            ByteBuffer.wrap(packet, 1, MAX_PACKET_LENGTH - 1).slice();
    private final ReceiverEpoch epoch;
    private final ReadingSink sink;
    private final Quantisation quantisation;
    private final Sawtooth sawtooth = new Sawtooth();
    private boolean awaitsStatus;

    TsipDecoder(ReceiverEpoch epoch, ReadingSink sink, Options options) {
        this.epoch = epoch;
        this.sink = sink;
        quantisation = options.choice("tsip_sawtooth", Quantisation.values()).orElse(Quantisation.LATE);
    }

    /** The length that the packet must have, including its id. Returns 0 unless it is 8F-AB or 8F-AC. */
    int expectedLength(int length) {
        return length < 2 ? 0 : type() == TIMING ? 1 + TIMING_LENGTH : type() == STATUS ? 1 + STATUS_LENGTH : 0;
    }

    /** Decodes an 8F-AB or 8F-AC packet of the expected length. Returns null, or the reason to reject it. */
    @Nullable
    String decode(long arrivalNs) {
        return type() == TIMING ? timing(arrivalNs) : status(arrivalNs);
    }

    /** Called after damage in the stream. The next 8F-AC may then belong to a later second than the last 8F-AB. */
    void streamInterrupted() {
        awaitsStatus = false;
    }

    private @Nullable String timing(long arrivalNs) {
        long towMs = 1000 * Integer.toUnsignedLong(data.getInt(1));
        int leapSeconds = data.getShort(7);
        boolean isSet = (u8(9) & 0x14) == 0; // otherwise the time is unknown, or was set by the user
        boolean inUtc = (u8(9) & 1) != 0;
        awaitsStatus = false;
        if (towMs >= GpsTime.MS_PER_WEEK
                || leapSeconds < 0
                || leapSeconds > 64
                || (isSet && !timesAgree(towMs, inUtc ? leapSeconds : 0))) {
            return "its week and its date disagree";
        }
        boolean knowsUtc = (u8(9) & 8) == 0 && leapSeconds != 0;
        if (isSet && knowsUtc) {
            enterAt(towMs, inUtc ? 0 : leapSeconds, arrivalNs);
        } else {
            epoch.enter(towMs, Fix.UNKNOWN, arrivalNs);
        }
        epoch.setLeapSeconds(knowsUtc ? leapSeconds : Fix.UNKNOWN);
        awaitsStatus = true;
        return null;
    }

    private void enterAt(long towMs, int aheadOfUtcS, long arrivalNs) {
        boolean isLeapSecond = u8(10) == 60;
        long unixMs = labelMs() - 1000L * aheadOfUtcS - (isLeapSecond ? 1000 : 0);
        int msOfDay = epoch.correctedMsOfDay(
                TIMING, (int) Math.floorMod(unixMs, Gregorian.MS_PER_DAY) + (isLeapSecond ? 1000 : 0));
        epoch.enter(towMs, msOfDay, arrivalNs);
        epoch.setDay((int) Math.floorDiv(unixMs, Gregorian.MS_PER_DAY));
    }

    /**
     * Whether the week and time of week agree with the date and time. Around a leap second they may differ by one
     * second. Whole week rollovers are ignored, because some firmware corrects the date but not the week.
     */
    private boolean timesAgree(long towMs, int behindGpsS) {
        if (!Gregorian.isDate(u16(15), u8(14), u8(13)) || u8(12) > 23 || u8(11) > 59 || u8(10) > 60) {
            return false;
        }
        double differenceMs = Math.IEEEremainder(
                (double) (GpsTime.unixMs(u16(5), towMs, behindGpsS) - labelMs()),
                (double) GpsTime.ROLLOVER_DAYS * Gregorian.MS_PER_DAY);
        return Math.abs(differenceMs) <= (Math.floorMod(labelMs() + 1000, Gregorian.MS_PER_DAY) <= 1000 ? 1000 : 0);
    }

    private long labelMs() {
        return Gregorian.epochDay(u16(15), u8(14), u8(13)) * Gregorian.MS_PER_DAY
                + 1000L * (3600 * u8(12) + 60 * u8(11) + u8(10));
    }

    private @Nullable String status(long arrivalNs) {
        double latitudeDeg = Math.toDegrees(data.getDouble(36));
        double longitudeDeg = Math.toDegrees(data.getDouble(44));
        boolean isOfSameEpoch = awaitsStatus;
        awaitsStatus = false;
        if (!ReceiverEpoch.isPossiblePosition(latitudeDeg, longitudeDeg, data.getDouble(52))) {
            return "no possible position";
        }
        if (isOfSameEpoch) {
            epoch.continueWithoutTime();
        } else {
            epoch.enter(Fix.UNKNOWN, Fix.UNKNOWN, arrivalNs);
        }
        boolean isFixing = u8(12) == 0;
        epoch.addStatus(isFixing);
        epoch.setPosition(latitudeDeg, longitudeDeg, data.getDouble(52));

        // A disciplined unit's pulse comes from its oscillator, so it is on time only in normal disciplining mode.
        sawtooth.locked = isFixing && (u16(10) & NO_PULSE) == 0 && (u8(2) == 0 || u8(2) == DISCIPLINE_OFF);
        sawtooth.earlyPs = Math.abs(data.getFloat(60)) <= Sawtooth.MAX_ERROR_NS
                ? 1000 * quantisation.earlySign * data.getFloat(60)
                : Double.NaN;
        sawtooth.isOfLastPulse = quantisation.isOfLastPulse;
        sawtooth.unixMs = epoch.fix.hasTime()
                ? epoch.fix.unixMs() + (quantisation.isOfLastPulse ? 0 : 1000)
                : Sawtooth.UNKNOWN_TIME;
        sawtooth.arrivalNs = arrivalNs;
        sink.accept(sawtooth);
        return null;
    }

    private int type() {
        return (packet[0] & 0xff) << 8 | u8(0);
    }

    private int u8(int at) {
        return data.get(at) & 0xff;
    }

    private int u16(int at) {
        return data.getShort(at) & 0xffff;
    }
}
