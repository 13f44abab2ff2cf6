package org.taud.hal.gnss;

import org.taud.hal.reading.Fix;
import org.taud.hal.reading.ReadingSink;
import org.taud.models.geodesy.Wgs84;
import org.taud.models.time.Gregorian;

/** Gathers the messages of one navigation epoch, in any protocol, into one fix. */
final class Epoch {
    private static final Fix BLANK = new Fix();
    private static final int MS_PER_DAY = (int) Gregorian.MS_PER_DAY;

    /** NMEA may give only hundredths of a second. */
    private static final int SAME_WITHIN_MS = 10;

    private static final int CARRY_DATE_WITHIN_MS = 60_000;

    /** A message that is sent only now and again must not leave its doubt standing for good. */
    private static final int DOUBT_EPOCHS = 60;

    /** What the messages have said so far. Where two say the same thing, the later stands. */
    final Fix fix = new Fix();

    private final ReadingSink sink;
    private final Fix reported = new Fix();
    private final LeapLabel leapLabel = new LeapLabel();
    private int doubtEpochs;
    private long towMs = Fix.UNKNOWN;
    private int messages;
    private int messagesBefore;
    private boolean news;
    private int leapSeconds = Fix.UNKNOWN;
    private int lastEpochDay = Fix.UNKNOWN;
    private int lastMsOfDay;
    private double northMPerS = Double.NaN;
    private double eastMPerS = Double.NaN;
    private double downMPerS = Double.NaN;

    Epoch(ReadingSink sink) {
        this.sink = sink;
    }

    /**
     * Begins a message. If it belongs to another epoch, the one so far is reported first.
     *
     * @param messageTowMs GPS time of week, or unknown
     * @param messageMsOfDay UTC, or unknown
     */
    void enter(long messageTowMs, int messageMsOfDay, long arrivalNs) {
        if (messages == 0 || !isSame(messageTowMs, messageMsOfDay)) {
            report();
            fix.set(BLANK).arrivalNs = arrivalNs;
            towMs = Fix.UNKNOWN;
            setLocalVelocity(Double.NaN, Double.NaN, Double.NaN);
            messagesBefore = messages;
            doubtEpochs = Math.max(0, doubtEpochs - 1);
            messages = 0;
        }
        towMs = messageTowMs == Fix.UNKNOWN ? towMs : messageTowMs;
        fix.msOfDay = fix.msOfDay == Fix.UNKNOWN ? messageMsOfDay : fix.msOfDay;
        messages++;
        news = true;
    }

    /** For a message that gives GPS time minus UTC, by which it may belong to an epoch that is known in UTC alone. */
    void enterByGps(long messageTowMs, int gpsMinusUtcS, long arrivalNs) {
        boolean joins = towMs == Fix.UNKNOWN
                && gpsMinusUtcS != Fix.UNKNOWN
                && Math.abs(Math.floorMod(messageTowMs - gpsMinusUtcS * 1000L, MS_PER_DAY) - (long) fix.msOfDay)
                        <= SAME_WITHIN_MS;
        enter(messageTowMs, joins ? fix.msOfDay : Fix.UNKNOWN, arrivalNs);
        setLeapSeconds(gpsMinusUtcS);
    }

    /** For a message that has no time, and belongs to the one before it. */
    void continueWithoutTime() {
        messages++;
        news = true;
    }

    /** The true time of day, before a message of this kind enters with it. */
    int labelled(int kind, int msOfDay) {
        return leapLabel.correct(kind, msOfDay, fix.epochDay == Fix.UNKNOWN ? lastEpochDay : fix.epochDay);
    }

    /** The date that came with the time that was last {@link #labelled}. */
    void setDay(int epochDay) {
        fix.epochDay = leapLabel.correctDay(epochDay);
    }

    static boolean isPlace(double latitudeDeg, double longitudeDeg, double heightM) {
        return Math.abs(latitudeDeg) <= 90 && Math.abs(longitudeDeg) <= 180 && heightM > -1e5 && heightM < 1e9;
    }

    void setPosition(double latitudeDeg, double longitudeDeg, double heightM) {
        if (isPlace(latitudeDeg, longitudeDeg, heightM)) {
            fix.latitudeDeg = latitudeDeg;
            fix.longitudeDeg = longitudeDeg;
            fix.heightM = heightM;
        }
    }

    /** One message's verdict. Any against outweighs the rest. */
    void vouch(boolean valid) {
        fix.status = valid && fix.status != Fix.Status.INVALID ? Fix.Status.VALID : Fix.Status.INVALID;
    }

    /** NMEA's GGA stops at 12, or counts GPS only, so the highest count is the true one. */
    void countSatellites(int used) {
        fix.satellites = Math.max(fix.satellites, used);
    }

    /** Stands in where no message gives latitude, longitude and height. */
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

    /** {@link Fix#UNKNOWN} if the receiver says that it does not know. */
    void setLeapSeconds(int gpsMinusUtcS) {
        leapSeconds = gpsMinusUtcS;
        setKnowsUtc(gpsMinusUtcS != Fix.UNKNOWN);
    }

    /** Until it does, its labels are by its firmware's count of leap seconds, and may be whole seconds off. */
    void setKnowsUtc(boolean knows) {
        doubtEpochs = knows ? 0 : DOUBT_EPOCHS;
    }

    int leapSeconds() {
        return leapSeconds;
    }

    /** This epoch's date is damaged, so the one before must not be carried over. */
    void forgetDate() {
        lastEpochDay = Fix.UNKNOWN;
    }

    /** Whether it has as many messages as the one before. */
    boolean seemsWhole() {
        return messagesBefore > 0 && messages >= messagesBefore;
    }

    /** Reports what is known, if any of it is new. Should more follow, the fix is reported again. */
    void report() {
        if (news && (fix.status != Fix.Status.UNSTATED || fix.msOfDay != Fix.UNKNOWN)) {
            reported.set(fix).leapSeconds = leapSeconds;
            carryDate();
            reported.lacksUtc = doubtEpochs > 0;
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
        news = false;
    }

    private boolean isSame(long messageTowMs, int messageMsOfDay) {
        if (messageTowMs != Fix.UNKNOWN && towMs != Fix.UNKNOWN) {
            return messageTowMs == towMs;
        }
        long own = utcMsOfDay(towMs, fix.msOfDay);
        long other = utcMsOfDay(messageTowMs, messageMsOfDay);
        return own != Fix.UNKNOWN && other != Fix.UNKNOWN && Math.abs(own - other) <= SAME_WITHIN_MS;
    }

    private long utcMsOfDay(long gpsTowMs, int msOfDay) {
        if (msOfDay != Fix.UNKNOWN || gpsTowMs == Fix.UNKNOWN || leapSeconds == Fix.UNKNOWN) {
            return msOfDay;
        }
        return Math.floorMod(gpsTowMs - leapSeconds * 1000L, MS_PER_DAY);
    }

    /** GGA has no date. It takes that of an epoch just before, across midnight too. */
    private void carryDate() {
        if (fix.msOfDay == Fix.UNKNOWN) {
            return;
        }
        if (fix.epochDay == Fix.UNKNOWN && lastEpochDay != Fix.UNKNOWN) {
            boolean pastMidnight = fix.msOfDay < lastMsOfDay;
            int elapsedMs = fix.msOfDay - lastMsOfDay + (pastMidnight ? MS_PER_DAY : 0);
            if (elapsedMs <= CARRY_DATE_WITHIN_MS) {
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
