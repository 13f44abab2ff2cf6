package org.taud.models.time;

import java.time.Instant;

/**
 * A time as laser ranging writes it. Unlike an {@link Instant}, it can lie in a leap second.
 *
 * @param mjd the modified Julian day
 * @param nanoOfDay from 86400 s on, the time is 23:59:60
 */
public record Utc(int mjd, long nanoOfDay) implements Comparable<Utc> {
    /** 1970-01-01. */
    public static final int UNIX_EPOCH_MJD = 40_587;

    public static final int S_PER_DAY = 86_400;

    private static final long NS_PER_S = 1_000_000_000;

    public Utc {
        if (nanoOfDay < 0 || nanoOfDay >= (S_PER_DAY + 1) * NS_PER_S) {
            throw new IllegalArgumentException("nanoOfDay is " + nanoOfDay + ": expected a time within one day");
        }
    }

    public static Utc of(Instant time) {
        return new Utc(
                Math.toIntExact(Math.floorDiv(time.getEpochSecond(), S_PER_DAY) + UNIX_EPOCH_MJD),
                Math.floorMod(time.getEpochSecond(), S_PER_DAY) * NS_PER_S + time.getNano());
    }

    /** The seconds may run over into another day. */
    public static Utc of(int mjd, double seconds) {
        return new Utc(mjd, 0).plusNanos(Math.round(seconds * NS_PER_S));
    }

    public static int mjdOf(long unixMs) {
        return (int) Math.floorDiv(unixMs, Gregorian.MS_PER_DAY) + UNIX_EPOCH_MJD;
    }

    public double secondOfDay() {
        return nanoOfDay / 1e9;
    }

    /** A leap second reads as the second after it. */
    public long unixMs() {
        return (mjd - UNIX_EPOCH_MJD) * Gregorian.MS_PER_DAY + nanoOfDay / 1_000_000;
    }

    /** Leap seconds count. */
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

    /** Leap seconds count. */
    public double secondsSince(Utc earlier) {
        int leapS = LeapSeconds.taiMinusUtcS(mjd) - LeapSeconds.taiMinusUtcS(earlier.mjd);
        return (double) ((long) (mjd - earlier.mjd) * S_PER_DAY + leapS) + (nanoOfDay - earlier.nanoOfDay) / 1e9;
    }

    @Override
    public int compareTo(Utc other) {
        return mjd != other.mjd ? Integer.compare(mjd, other.mjd) : Long.compare(nanoOfDay, other.nanoOfDay);
    }

    /** ISO 8601. */
    @Override
    public String toString() {
        boolean isLeap = nanoOfDay >= S_PER_DAY * NS_PER_S;
        String text = Instant.ofEpochSecond(
                        (long) (mjd - UNIX_EPOCH_MJD) * S_PER_DAY, nanoOfDay - (isLeap ? NS_PER_S : 0))
                .toString();
        return isLeap ? text.replace("T23:59:59", "T23:59:60") : text;
    }
}
