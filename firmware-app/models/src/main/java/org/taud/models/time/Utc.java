package org.taud.models.time;

import java.time.Instant;

/**
 * A time in UTC, as a day and a time of day. Unlike an {@link Instant}, it can lie in a leap second.
 *
 * @param mjd the modified Julian day
 * @param nanoOfDay the nanoseconds since 00:00. From 86400 s on, the time is 23:59:60
 */
public record Utc(int mjd, long nanoOfDay) implements Comparable<Utc> {
    /** The modified Julian day of 1970-01-01. */
    public static final int UNIX_EPOCH_MJD = 40_587;

    /** The seconds in a day without a leap second. */
    public static final int S_PER_DAY = 86_400;

    private static final long NS_PER_S = 1_000_000_000;

    /**
     * Checks the time of day.
     *
     * @param mjd any day; whether it has a leap second is not checked
     * @param nanoOfDay from 0 to under 86401 s
     * @throws IllegalArgumentException if the time of day is out of range
     */
    public Utc {
        if (nanoOfDay < 0 || nanoOfDay >= (S_PER_DAY + 1) * NS_PER_S) {
            throw new IllegalArgumentException("nanoOfDay is " + nanoOfDay + ": expected a time within one day");
        }
    }

    /**
     * {@return the same time, which is never in a leap second}
     *
     * @param time read as POSIX time, with 86400 s to every day
     */
    public static Utc of(Instant time) {
        return new Utc(
                Math.toIntExact(Math.floorDiv(time.getEpochSecond(), S_PER_DAY) + UNIX_EPOCH_MJD),
                Math.floorMod(time.getEpochSecond(), S_PER_DAY) * NS_PER_S + time.getNano());
    }

    /**
     * {@return a time given by its day and seconds, to the nearest nanosecond}
     *
     * @param mjd the modified Julian day
     * @param seconds since 00:00 of that day. They may run into another day, and leap seconds count
     */
    public static Utc of(int mjd, double seconds) {
        return new Utc(mjd, 0).plusNanos(Math.round(seconds * NS_PER_S));
    }

    /**
     * {@return the modified Julian day that holds a time}
     *
     * @param unixMs UTC in milliseconds since 1970
     */
    public static int mjdOf(long unixMs) {
        return (int) Math.floorDiv(unixMs, Gregorian.MS_PER_DAY) + UNIX_EPOCH_MJD;
    }

    /** {@return the seconds since 00:00, from 0 to 86401} */
    public double secondOfDay() {
        return nanoOfDay / 1e9;
    }

    /** {@return the whole milliseconds since 1970, as POSIX counts them} A leap second reads as the second after it. */
    public long unixMs() {
        return (mjd - UNIX_EPOCH_MJD) * Gregorian.MS_PER_DAY + nanoOfDay / 1_000_000;
    }

    /**
     * {@return a later time, with leap seconds counted}
     *
     * @param nanos the nanoseconds to add, negative for an earlier time
     */
    public Utc plusNanos(long nanos) {
        int day = mjd;
        long intoDay = nanoOfDay + nanos;
        while (intoDay < 0) {
            intoDay += LeapSeconds.secondsInDay(--day) * NS_PER_S;
        }
        while (intoDay >= LeapSeconds.secondsInDay(day) * NS_PER_S) {
            intoDay -= LeapSeconds.secondsInDay(day++) * NS_PER_S;
        }
        return new Utc(day, intoDay);
    }

    /**
     * {@return this time minus another in seconds, with leap seconds counted}
     *
     * @param earlier any time from 1972 on; if it is later, the result is negative
     */
    public double secondsSince(Utc earlier) {
        int leapS = LeapSeconds.taiMinusUtcS(mjd) - LeapSeconds.taiMinusUtcS(earlier.mjd);
        return (double) ((long) (mjd - earlier.mjd) * S_PER_DAY + leapS) + (nanoOfDay - earlier.nanoOfDay) / 1e9;
    }

    @Override
    public int compareTo(Utc other) {
        return mjd != other.mjd ? Integer.compare(mjd, other.mjd) : Long.compare(nanoOfDay, other.nanoOfDay);
    }

    /** {@return the time in ISO 8601, ending in Z} A leap second reads 23:59:60. */
    @Override
    public String toString() {
        boolean isLeap = nanoOfDay >= S_PER_DAY * NS_PER_S;
        String text = Instant.ofEpochSecond(
                        (long) (mjd - UNIX_EPOCH_MJD) * S_PER_DAY, nanoOfDay - (isLeap ? NS_PER_S : 0))
                .toString();
        return isLeap ? text.replace("T23:59:59", "T23:59:60") : text;
    }
}
