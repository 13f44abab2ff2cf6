package org.taud.hal.gnss;

import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.Fields;
import org.taud.hal.reading.Fix;
import org.taud.models.time.Gregorian;

/** Decodes the NMEA sentences RMC, GGA, GNS, GLL and ZDA from any talker. Other sentences are accepted and ignored. */
final class NmeaDecoder {
    private static final String MALFORMED = "malformed fields";
    private static final int BAD_TIME = -1;

    private final ReceiverEpoch epoch;
    private final Fields fields = new Fields();
    private long arrivalNs;

    NmeaDecoder(ReceiverEpoch epoch) {
        this.epoch = epoch;
    }

    /** Decodes a sentence from its {@code $} up to its checksum. Returns null, or the reason to reject it. */
    @Nullable
    String decode(byte[] bytes, int from, int to, long nowNs) {
        fields.split(bytes, from, to, ',');
        arrivalNs = nowNs;
        if (!hasAddress()) {
            return "not an NMEA sentence";
        }
        boolean valid = true;
        if (isType("RMC")) {
            valid = rmc();
        } else if (isType("GGA")) {
            valid = gga();
        } else if (isType("GNS")) {
            valid = gns();
        } else if (isType("GLL")) {
            valid = gll();
        } else if (isType("ZDA")) {
            valid = zda();
        }
        return valid ? null : MALFORMED;
    }

    private boolean rmc() {
        boolean valid = fields.is(2, "A") && !isEstimated(fields.at(12, 0));
        if (fields.count() < 12 || fields.count() > 14 || !enter(1, 3, valid)) {
            return false;
        }
        epoch.addStatus(valid);
        if (fields.length(9) > 0) {
            long year = fields.length(9) == 6 ? fields.digits(9, 4, 6) : Fields.BAD;
            setDate(year < 0 ? year : year + (year < 80 ? 2000 : 1900), fields.digits(9, 2, 4), fields.digits(9, 0, 2));
        }
        return true;
    }

    private boolean gga() {
        long quality = fields.integer(6);
        if (fields.count() < 13 || fields.count() > 15 || quality < 0 || !enter(1, 2, quality > 0)) {
            return false;
        }
        // Quality 6 means dead reckoning and 8 simulation, but Jackson Labs units put their lock state in this field.
        // For these values RMC decides.
        if (quality != 6 && quality != 8) {
            epoch.addStatus(quality > 0);
        }
        setHeightAndSatellites(9, 11);
        return true;
    }

    private boolean gns() {
        boolean valid = false;
        for (int i = 0; i < fields.length(6); i++) {
            valid |= !isEstimated(fields.at(6, i));
        }
        if (fields.count() < 13 || fields.count() > 14 || !enter(1, 2, valid && fields.length(2) > 0)) {
            return false;
        }
        // Each constellation may send its own GNS, so a sentence without a fix says nothing about the others.
        if (valid && fields.length(2) > 0) {
            epoch.addStatus(true);
        }
        setHeightAndSatellites(9, 10);
        return true;
    }

    private boolean gll() {
        if (fields.count() == 5) {
            return true; // NMEA version 1 has no time here, so the sentence belongs to no epoch
        }
        boolean valid = fields.is(6, "A") && !isEstimated(fields.at(7, 0));
        if (fields.count() < 7 || fields.count() > 8 || !enter(5, 1, valid)) {
            return false;
        }
        epoch.addStatus(valid);
        return true;
    }

    private boolean zda() {
        int msOfDay = msOfDay(1);
        if (fields.count() < 5 || fields.count() > 7 || msOfDay == BAD_TIME) {
            return false;
        }
        if (msOfDay != Fix.UNKNOWN) {
            enterAt(msOfDay);
            setDate(fields.length(4) == 4 ? fields.integer(4) : Fields.BAD, fields.integer(3), fields.integer(2));
        }
        return true;
    }

    /** Checks the time, and the position if there is one. Then adds the sentence to the epoch of that time. */
    private boolean enter(int timeField, int latitudeField, boolean hasPosition) {
        int msOfDay = msOfDay(timeField);
        double latitudeDeg = angleDeg(latitudeField, "N", "S", 90);
        double longitudeDeg = angleDeg(latitudeField + 2, "E", "W", 180);
        if (msOfDay == BAD_TIME || (hasPosition && Double.isNaN(latitudeDeg + longitudeDeg))) {
            return false;
        }
        enterAt(msOfDay);
        if (hasPosition) {
            epoch.fix.latitudeDeg = latitudeDeg;
            epoch.fix.longitudeDeg = longitudeDeg;
        }
        return true;
    }

    private void enterAt(int msOfDay) {
        int address = 0;
        for (int i = 1; i < fields.length(0); i++) {
            address = 64 * address + (fields.at(0, i) & 63);
        }
        epoch.enter(Fix.UNKNOWN, epoch.correctedMsOfDay(address, msOfDay), arrivalNs);
    }

    /** The ellipsoidal height needs the geoid separation. Without it, the height could be wrong by up to 105 m. */
    private void setHeightAndSatellites(int altitudeField, int separationField) {
        double heightM = fields.number(altitudeField) + fields.number(separationField);
        if (!Double.isNaN(heightM)) {
            epoch.fix.heightM = heightM;
        }
        long used = fields.integer(7);
        if (used >= 0 && used < 256) {
            epoch.countSatellites((int) used);
        }
    }

    private void setDate(long year, long month, long day) {
        if (year >= 1980
                && month > 0
                && month <= 12
                && day > 0
                && day <= 31
                && Gregorian.isDate((int) year, (int) month, (int) day)) {
            epoch.setDay((int) Gregorian.epochDay((int) year, (int) month, (int) day));
        } else {
            epoch.forgetDate();
        }
    }

    /** Parses {@code hhmmss}, with an optional fraction. */
    private int msOfDay(int field) {
        if (fields.length(field) == 0) {
            return Fix.UNKNOWN;
        }
        long hhmmss = fields.digits(field, 0, 6);
        double withFraction = fields.number(field);
        long hour = hhmmss / 10_000;
        long minute = hhmmss / 100 % 100;
        long second = hhmmss % 100;
        if (hhmmss < 0
                || Math.floor(withFraction) != hhmmss
                || hour > 23
                || minute > 59
                || (second > 59 && hhmmss != 235_960)) {
            return BAD_TIME;
        }
        return (int) (((hour * 60 + minute) * 60 + second) * 1000
                + Math.min(999, Math.round((withFraction - hhmmss) * 1000)));
    }

    /** Parses {@code dddmm.m} and the hemisphere in the next field. */
    private double angleDeg(int field, String positive, String negative, double maxDeg) {
        double packed = fields.number(field);
        double minutes = packed % 100;
        double degrees = Math.rint((packed - minutes) / 100) + minutes / 60;
        if (packed < 0 || minutes >= 60 || degrees > maxDeg) {
            return Double.NaN;
        }
        return fields.is(field + 1, positive) ? degrees : fields.is(field + 1, negative) ? -degrees : Double.NaN;
    }

    /** Whether the mode indicator means no fix, dead reckoning or simulation. */
    private static boolean isEstimated(char mode) {
        return mode == 'N' || mode == 'E' || mode == 'S';
    }

    private boolean hasAddress() {
        for (int i = 1; i < fields.length(0); i++) {
            if (!Character.isLetterOrDigit(fields.at(0, i))) {
                return false;
            }
        }
        return fields.length(0) == 6 || (fields.at(0, 1) == 'P' && fields.length(0) >= 5);
    }

    /** Proprietary sentences never match. For example, Garmin's {@code $PGRMC} is not an RMC. */
    private boolean isType(String type) {
        return fields.at(0, 1) != 'P' && fields.has(0, 3, type);
    }
}
