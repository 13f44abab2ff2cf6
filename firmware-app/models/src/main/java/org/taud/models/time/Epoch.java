package org.taud.models.time;

import java.time.Instant;
import org.jastronomy.jsofa.JSOFA;

/**
 * A time in TT or TDB, whose days all have 86400 s. The caller keeps track of which scale it is. The day and the
 * seconds are kept apart, since a date in one double would cost a VLBI delay 40 ps.
 *
 * @param mjd the modified Julian day
 * @param seconds since 00:00 of that day. {@link #plus} keeps them from 0 to 86400
 */
public record Epoch(int mjd, double seconds) implements Comparable<Epoch> {
    /** The epoch J2000.0, which is 2000-01-01 12:00. */
    public static final Epoch J2000 = new Epoch(51_544, 43_200);

    /** The seconds in a Julian year of 365.25 days. */
    public static final double S_PER_YEAR = 365.25 * Utc.S_PER_DAY;

    static final double TT_MINUS_TAI_S = 32.184;
    private static final double MJD_ZERO_JD = 2_400_000.5;

    /**
     * {@return the same instant in TT}
     *
     * @param time from 1972 on; it may lie in a leap second
     */
    public static Epoch of(Utc time) {
        return ofTai(time.mjd(), time.secondOfDay() + LeapSeconds.taiMinusUtcS(time.mjd()));
    }

    /**
     * {@return the same instant in TT, which is 32.184 s ahead of TAI}
     *
     * @param mjd the modified Julian day in TAI
     * @param seconds of TAI since 00:00 of that day, which may run into another day
     */
    public static Epoch ofTai(int mjd, double seconds) {
        return new Epoch(mjd, seconds).plus(TT_MINUS_TAI_S);
    }

    /**
     * {@return the time of a Julian epoch}
     *
     * @param year such as 2015.0, in Julian years with J2000 at 2000.0
     */
    public static Epoch ofYear(double year) {
        return J2000.plus((year - 2000) * S_PER_YEAR);
    }

    /**
     * {@return a later time on the same scale}
     *
     * @param moreS the seconds to add, negative for an earlier time
     */
    public Epoch plus(double moreS) {
        double days = Math.floor((seconds + moreS) / Utc.S_PER_DAY);
        return new Epoch(mjd + (int) days, seconds - days * Utc.S_PER_DAY + moreS);
    }

    /**
     * {@return this time minus another, in seconds}
     *
     * @param earlier a time on the same scale; if it is later, the result is negative
     */
    public double secondsSince(Epoch earlier) {
        return (double) (mjd - earlier.mjd) * Utc.S_PER_DAY + (seconds - earlier.seconds);
    }

    /** {@return the Julian date of the day's 00:00} With {@link #fractionOfDay} it makes SOFA's two-part date. */
    public double julianDay() {
        return MJD_ZERO_JD + mjd;
    }

    /** {@return the seconds as a fraction of a day} */
    public double fractionOfDay() {
        return seconds / Utc.S_PER_DAY;
    }

    /**
     * {@return TDB minus TT at the geocentre in seconds, by the SOFA routine Dtdb} It is under 2 ms, so this time may
     * be in either scale.
     */
    public double tdbMinusTtS() {
        return JSOFA.jauDtdb(julianDay(), fractionOfDay(), 0, 0, 0, 0);
    }

    @Override
    public int compareTo(Epoch other) {
        return (int) Math.signum(secondsSince(other));
    }

    /** {@return the date and time in ISO 8601 to the nearest second, without the name of the scale} */
    @Override
    public String toString() {
        return Instant.ofEpochSecond((long) (mjd - Utc.UNIX_EPOCH_MJD) * Utc.S_PER_DAY + Math.round(seconds))
                .toString()
                .replace("Z", "");
    }
}
