package org.taud.hal.scpi;

import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.reading.Telemetry;
import org.taud.models.time.Gregorian;

/** The state of a GPS-disciplined oscillator, collected from its replies, time codes and trace lines. */
final class GpsdoState {
    private static final String MALFORMED = "malformed fields";

    // A time code ends with the time and frequency figures of merit, the leap second, service request and validity
    // flags, and two digits of checksum.
    private static final int FLAGS = 7;
    private static final int DATED_LENGTH = "T2yyyymmddhhmmss".length() + FLAGS;

    /** The state of a Jackson Labs loop that is locked. */
    private static final int STATE_LOCKED = 6;

    final Telemetry telemetry = new Telemetry();

    /** The next pulse, with the time that the last time code gave it. */
    final Sawtooth nextPulse = new Sawtooth();

    private final Fields columns = new Fields();

    GpsdoState() {
        telemetry.selfSteering = true;
    }

    /** Reads a reply. Returns whether it has the form of a reply to this query. */
    boolean readReply(Query query, Fields fields) {
        double value = fields.scientific(0);
        boolean isReal = fields.count() == 1 && fields.integer(0) == Fields.BAD;
        return switch (query) {
            case TIME_CODE -> false;
            case OFFSET, SYNC_OFFSET -> isReal && setOffset(1e9 * value);
            case CONTROL -> isReal && setControl(value);
            case HOLDOVER, SYNC_HOLDOVER ->
                fields.count() == 2 && isFlag(fields, 1) && setHoldover(fields.integer(1) == 0 ? 0 : value);
            case SYNC_LOCK -> fields.count() == 1 && isFlag(fields, 0) && setLock(fields.integer(0) == 1);
            case SYNC_HEALTH -> fields.count() == 1 && setHealth(fields, 0);
        };
    }

    void clearValue(Query unanswered) {
        switch (unanswered) {
            case TIME_CODE, SYNC_LOCK -> telemetry.lock = Telemetry.Lock.UNKNOWN;
            case OFFSET, SYNC_OFFSET -> telemetry.reportedOffsetNs = Double.NaN;
            case HOLDOVER, SYNC_HOLDOVER -> telemetry.holdoverS = Double.NaN;
            case CONTROL -> telemetry.controlPct = Double.NaN;
            case SYNC_HEALTH -> telemetry.hasAlarm = false;
        }
    }

    /** Reads HP's {@code T2yyyymmddhhmmss}, or {@code T1#H} with GPS seconds. Of the latter only the flags are used. */
    @Nullable
    String readTimeCode(Fields code) {
        int length = code.length(0);
        int sum = 0;
        for (int i = 0; i < length - 2; i++) {
            sum += code.at(0, i);
        }
        if (code.hex(0, length - 2, length) != (sum & 0xff)) {
            return "wrong checksum";
        }
        long frequencyMerit = code.digits(0, length - FLAGS + 1, length - FLAGS + 2);
        boolean isDated = code.has(0, 0, "T2") && length == DATED_LENGTH;
        if (frequencyMerit < 0 || !(isDated || code.has(0, 0, "T1#H"))) {
            return MALFORMED;
        }
        boolean isValid = code.at(0, length - 3) == '0';
        // The frequency merit is 0 when stable, 1 while stabilising, 2 in holdover and 3 when unlocked.
        setLock(isValid && frequencyMerit <= 1);
        nextPulse.locked = telemetry.lock == Telemetry.Lock.LOCKED;
        nextPulse.unixMs = isValid && isDated ? unixMs(code) : Sawtooth.UNKNOWN_TIME;
        return null;
    }

    /**
     * Reads a Jackson Labs trace: date, pulse count, DAC, offset, frequency, two satellite counts, state and health.
     */
    @Nullable
    String readTrace(byte[] line, int from, int to) {
        columns.split(line, from, to, ' ');
        boolean valid = columns.count() == 9
                && columns.integer(7) >= 0
                && setHealth(columns, 8)
                && setOffset(columns.number(3));
        return valid && setLock(columns.integer(7) == STATE_LOCKED) ? null : MALFORMED;
    }

    /**
     * Reads Jackson Labs' {@code $PJLTS}. Only its state and health are used, which match those of the trace. The other
     * fields are undocumented.
     */
    @Nullable
    String readSentence(byte[] line, int length) {
        int dollar = 0;
        while (line[dollar] != '$') {
            dollar++;
        }
        int star = length - NmeaChecksum.LENGTH;
        if (line[star] != '*' || !NmeaChecksum.matches(line, dollar, star)) {
            return "wrong checksum";
        }
        columns.split(line, dollar, star, ',');
        boolean valid = columns.count() == 11 && columns.integer(4) >= 0 && setHealth(columns, 10);
        return valid && setLock(columns.integer(4) == STATE_LOCKED) ? null : MALFORMED;
    }

    private static long unixMs(Fields code) {
        long date = code.digits(0, 2, 10);
        long time = code.digits(0, 10, 16);
        int year = (int) (date / 10_000);
        int month = (int) (date / 100 % 100);
        int day = (int) (date % 100);
        if (date < 0
                || time < 0
                || !Gregorian.isDate(year, month, day)
                || time / 10_000 > 23
                || time / 100 % 100 > 59
                || time % 100 > 59) {
            return Sawtooth.UNKNOWN_TIME;
        }
        return Gregorian.epochDay(year, month, day) * Gregorian.MS_PER_DAY
                + 1000 * (time / 10_000 * 3600 + time / 100 % 100 * 60 + time % 100);
    }

    private static boolean isFlag(Fields fields, int field) {
        return fields.integer(field) == 0 || fields.integer(field) == 1;
    }

    // Each of these methods stores a value if it is possible, and returns whether it was.

    private boolean setLock(boolean locked) {
        telemetry.lock = locked ? Telemetry.Lock.LOCKED : Telemetry.Lock.UNLOCKED;
        return true;
    }

    private boolean setOffset(double ns) {
        telemetry.reportedOffsetNs = Math.abs(ns) <= 1e9 ? ns : Double.NaN;
        return Math.abs(ns) <= 1e9;
    }

    private boolean setControl(double percent) {
        telemetry.controlPct = Math.abs(percent) <= 100 ? percent : Double.NaN;
        return Math.abs(percent) <= 100;
    }

    private boolean setHoldover(double seconds) {
        telemetry.holdoverS = seconds >= 0 ? seconds : Double.NaN;
        return seconds >= 0;
    }

    private boolean setHealth(Fields fields, int field) {
        long mask = fields.prefixedHex(field);
        telemetry.hasAlarm = mask < 0 ? telemetry.hasAlarm : mask != 0;
        return mask >= 0;
    }
}
