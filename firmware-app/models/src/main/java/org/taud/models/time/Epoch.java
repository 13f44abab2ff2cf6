package org.taud.models.time;

import java.time.Instant;
import org.jastronomy.jsofa.JSOFA;

/**
 * A time in TT or TDB, whose days all have 86400 s. Day and seconds are kept apart: as one double, a date would cost a
 * VLBI delay 40 ps.
 */
public record Epoch(int mjd, double seconds) implements Comparable<Epoch> {
    public static final Epoch J2000 = new Epoch(51_544, 43_200);

    /** Julian. */
    public static final double S_PER_YEAR = 365.25 * Utc.S_PER_DAY;

    static final double TT_MINUS_TAI_S = 32.184;
    private static final double MJD_ZERO_JD = 2_400_000.5;

    /** In TT. */
    public static Epoch of(Utc time) {
        return ofTai(time.mjd(), time.secondOfDay() + LeapSeconds.taiMinusUtcS(time.mjd()));
    }

    /** In TT. */
    public static Epoch ofTai(int mjd, double seconds) {
        return new Epoch(mjd, seconds).plus(TT_MINUS_TAI_S);
    }

    /** Such as 2015.0. */
    public static Epoch ofYear(double year) {
        return J2000.plus((year - 2000) * S_PER_YEAR);
    }

    public Epoch plus(double moreS) {
        double days = Math.floor((seconds + moreS) / Utc.S_PER_DAY);
        return new Epoch(mjd + (int) days, seconds - days * Utc.S_PER_DAY + moreS);
    }

    public double secondsSince(Epoch earlier) {
        return (double) (mjd - earlier.mjd) * Utc.S_PER_DAY + (seconds - earlier.seconds);
    }

    /** Of 00:00. With {@link #fractionOfDay} it makes SOFA's two-part date. */
    public double julianDay() {
        return MJD_ZERO_JD + mjd;
    }

    public double fractionOfDay() {
        return seconds / Utc.S_PER_DAY;
    }

    /** TDB minus TT at the geocentre: under 2 ms, so either scale serves as the argument. */
    public double tdbMinusTtS() {
        return JSOFA.jauDtdb(julianDay(), fractionOfDay(), 0, 0, 0, 0);
    }

    @Override
    public int compareTo(Epoch other) {
        return (int) Math.signum(secondsSince(other));
    }

    /** To the nearest second. */
    @Override
    public String toString() {
        return Instant.ofEpochSecond((long) (mjd - Utc.UNIX_EPOCH_MJD) * Utc.S_PER_DAY + Math.round(seconds))
                .toString()
                .replace("Z", "");
    }
}
