package org.taud.hal.gnss;

import org.taud.hal.reading.Fix;
import org.taud.hal.reading.ReadingSink;
import org.taud.models.geodesy.Wgs84;
import org.taud.models.time.Gregorian;

/** Merges the messages of one navigation epoch, in any protocol, into one fix. */
final class ReceiverEpoch {
    private static final Fix BLANK = new Fix();
    private static final int MS_PER_DAY = (int) Gregorian.MS_PER_DAY;

    /** Times this close belong to the same epoch. NMEA may give only hundredths of a second. */
    private static final int SAME_EPOCH_TOLERANCE_MS = 10;

    private static final int MAX_DATE_AGE_MS = 60_000;

    /** How many epochs a report that UTC is unknown stays in force. It must expire, because its message may be rare. */
    private static final int UTC_UNKNOWN_EPOCHS = 60;

    /** The values that the messages have given so far. If two messages give the same field, the later one wins. */
    final Fix fix = new Fix();

    private final ReadingSink sink;
    private final Fix reported = new Fix();
    private final LeapLabel leapLabel = new LeapLabel();
    private int utcUnknownEpochs;
    private long towMs = Fix.UNKNOWN;
    private int messages;
    private int messagesBefore;
    private boolean hasNewData;
    private int leapSeconds = Fix.UNKNOWN;
    private int lastEpochDay = Fix.UNKNOWN;
    private int lastMsOfDay;
    private double northMPerS = Double.NaN;
    private double eastMPerS = Double.NaN;
    private double downMPerS = Double.NaN;

    ReceiverEpoch(ReadingSink sink) {
        this.sink = sink;
    }

    /**
     * Begins a message. If it belongs to a new epoch, the current epoch is reported first.
     *
     * @param messageTowMs the GPS time of week, or {@link Fix#UNKNOWN}
     * @param messageMsOfDay the UTC time of day, or {@link Fix#UNKNOWN}
     */
    void enter(long messageTowMs, int messageMsOfDay, long arrivalNs) {
        if (messages == 0 || !isSame(messageTowMs, messageMsOfDay)) {
            report();
            fix.set(BLANK).arrivalNs = arrivalNs;
            towMs = Fix.UNKNOWN;
            setLocalVelocity(Double.NaN, Double.NaN, Double.NaN);
            messagesBefore = messages;
            utcUnknownEpochs = Math.max(0, utcUnknownEpochs - 1);
            messages = 0;
        }
        towMs = messageTowMs == Fix.UNKNOWN ? towMs : messageTowMs;
        fix.msOfDay = fix.msOfDay == Fix.UNKNOWN ? messageMsOfDay : fix.msOfDay;
        messages++;
        hasNewData = true;
    }

    /**
     * Begins a message that gives GPS time minus UTC. That offset can match it to an epoch that has only a UTC time.
     */
    void enterByGps(long messageTowMs, int gpsMinusUtcS, long arrivalNs) {
        boolean joins = towMs == Fix.UNKNOWN
                && gpsMinusUtcS != Fix.UNKNOWN
                && Math.abs(Math.floorMod(messageTowMs - gpsMinusUtcS * 1000L, MS_PER_DAY) - (long) fix.msOfDay)
                        <= SAME_EPOCH_TOLERANCE_MS;
        enter(messageTowMs, joins ? fix.msOfDay : Fix.UNKNOWN, arrivalNs);
        setLeapSeconds(gpsMinusUtcS);
    }

    /** Begins a message that has no time, and belongs to the epoch of the previous message. */
    void continueWithoutTime() {
        messages++;
        hasNewData = true;
    }

    /** The time of day of a message of this kind, corrected for a leap second. Call it before {@link #enter}. */
    int correctedMsOfDay(int kind, int msOfDay) {
        return leapLabel.correct(kind, msOfDay, fix.epochDay == Fix.UNKNOWN ? lastEpochDay : fix.epochDay);
    }

    /** Sets the date of the message whose time was last passed to {@link #correctedMsOfDay}. */
    void setDay(int epochDay) {
        fix.epochDay = leapLabel.correctDay(epochDay);
    }

    static boolean isPossiblePosition(double latitudeDeg, double longitudeDeg, double heightM) {
        return Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 180 && heightM > -1e5 && heightM < 1e9;
    }

    void setPosition(double latitudeDeg, double longitudeDeg, double heightM) {
        if (isPossiblePosition(latitudeDeg, longitudeDeg, heightM)) {
            fix.latitudeDeg = latitudeDeg;
            fix.longitudeDeg = longitudeDeg;
            fix.heightM = heightM;
        }
    }

    /** Adds the fix status of one message. If any message says that the fix is invalid, it stays invalid. */
    void addStatus(boolean valid) {
        fix.status = valid && fix.status != Fix.Status.INVALID ? Fix.Status.VALID : Fix.Status.INVALID;
    }

    /** Keeps the highest count of satellites, because NMEA's GGA stops at 12 or counts GPS only. */
    void countSatellites(int used) {
        fix.satellites = Math.max(fix.satellites, used);
    }

    /** Sets the position from Earth-fixed coordinates, unless a message has given latitude, longitude and height. */
    void setCartesian(double xM, double yM, double zM) {
        if (Double.isNaN(fix.heightM) && Math.hypot(Math.hypot(xM, yM), zM) > 6e6) {
            fix.latitudeDeg = Wgs84.latitudeDeg(xM, yM, zM);
            fix.longitudeDeg = Wgs84.longitudeDeg(xM, yM);
            fix.heightM = Wgs84.heightM(xM, yM, zM);
        }
    }

    void setLocalVelocity(double north, double east, double down) {
        northMPerS = north;
        eastMPerS = east;
        downMPerS = down;
    }

    /** Sets GPS time minus UTC, which is {@link Fix#UNKNOWN} if the receiver says that it does not know it. */
    void setLeapSeconds(int gpsMinusUtcS) {
        leapSeconds = gpsMinusUtcS;
        setKnowsUtc(gpsMinusUtcS != Fix.UNKNOWN);
    }

    /** Until the receiver knows UTC, it uses its firmware's count of leap seconds, and may be whole seconds off. */
    void setKnowsUtc(boolean knows) {
        utcUnknownEpochs = knows ? 0 : UTC_UNKNOWN_EPOCHS;
    }

    int leapSeconds() {
        return leapSeconds;
    }

    /** Called when this epoch's date is damaged, so that the previous date is not carried over. */
    void forgetDate() {
        lastEpochDay = Fix.UNKNOWN;
    }

    /** Whether this epoch has at least as many messages as the previous one. */
    boolean seemsComplete() {
        return messagesBefore > 0 && messages >= messagesBefore;
    }

    /** Reports the fix if it has new data. If more messages of the epoch follow, the fix is reported again. */
    void report() {
        if (hasNewData && (fix.status != Fix.Status.UNSTATED || fix.msOfDay != Fix.UNKNOWN)) {
            reported.set(fix).leapSeconds = leapSeconds;
            carryDate();
            reported.lacksUtc = utcUnknownEpochs > 0;
            if (reported.lacksUtc) {
                reported.epochDay = Fix.UNKNOWN;
                reported.msOfDay = Fix.UNKNOWN;
            }
            if (fix.status != Fix.Status.VALID) {
                reported.latitudeDeg = Double.NaN;
                reported.longitudeDeg = Double.NaN;
                reported.heightM = Double.NaN;
                reported.vxMPerS = Double.NaN;
                reported.vyMPerS = Double.NaN;
                reported.vzMPerS = Double.NaN;
            } else if (Double.isNaN(fix.vxMPerS)) {
                rotateVelocity();
            }
            sink.accept(reported);
        }
        hasNewData = false;
    }

    private boolean isSame(long messageTowMs, int messageMsOfDay) {
        if (messageTowMs != Fix.UNKNOWN && towMs != Fix.UNKNOWN) {
            return messageTowMs == towMs;
        }
        long own = utcMsOfDay(towMs, fix.msOfDay);
        long other = utcMsOfDay(messageTowMs, messageMsOfDay);
        return own != Fix.UNKNOWN && other != Fix.UNKNOWN && Math.abs(own - other) <= SAME_EPOCH_TOLERANCE_MS;
    }

    private long utcMsOfDay(long gpsTowMs, int msOfDay) {
        if (msOfDay != Fix.UNKNOWN || gpsTowMs == Fix.UNKNOWN || leapSeconds == Fix.UNKNOWN) {
            return msOfDay;
        }
        return Math.floorMod(gpsTowMs - leapSeconds * 1000L, MS_PER_DAY);
    }

    /** GGA has no date, so the date of a recent epoch is carried over, also across midnight. */
    private void carryDate() {
        if (fix.msOfDay == Fix.UNKNOWN) {
            return;
        }
        if (fix.epochDay == Fix.UNKNOWN && lastEpochDay != Fix.UNKNOWN) {
            boolean pastMidnight = fix.msOfDay < lastMsOfDay;
            int elapsedMs = fix.msOfDay - lastMsOfDay + (pastMidnight ? MS_PER_DAY : 0);
            if (elapsedMs <= MAX_DATE_AGE_MS) {
                reported.epochDay = lastEpochDay + (pastMidnight ? 1 : 0);
            }
        }
        lastEpochDay = reported.epochDay;
        lastMsOfDay = fix.msOfDay;
    }

    private void rotateVelocity() {
        double latitude = Math.toRadians(fix.latitudeDeg);
        double longitude = Math.toRadians(fix.longitudeDeg);
        double outwards = -northMPerS * Math.sin(latitude) - downMPerS * Math.cos(latitude);
        reported.vxMPerS = outwards * Math.cos(longitude) - eastMPerS * Math.sin(longitude);
        reported.vyMPerS = outwards * Math.sin(longitude) + eastMPerS * Math.cos(longitude);
        reported.vzMPerS = northMPerS * Math.cos(latitude) - downMPerS * Math.sin(latitude);
    }
}
