package org.taud.models.time;

/** Converts GPS weeks. GPS time has no leap seconds, so it runs ahead of UTC by the count that receivers report. */
public final class GpsTime {
    /** The days in 1024 weeks. A receiver that loses count of its 10-bit week is wrong by a multiple of this. */
    public static final int ROLLOVER_DAYS = 1024 * 7;

    /** The milliseconds in a week. */
    public static final long MS_PER_WEEK = 7 * Gregorian.MS_PER_DAY;

    /** The start of week 0, 1980-01-06, in milliseconds since 1970. */
    public static final long EPOCH_UNIX_MS = Gregorian.epochDay(1980, 1, 6) * Gregorian.MS_PER_DAY;

    private GpsTime() {}

    /**
     * {@return UTC in milliseconds since 1970} It is ambiguous during a leap second.
     *
     * @param week the whole week number since 1980, not the one modulo 1024
     * @param msOfWeek the milliseconds of GPS time since Sunday 00:00
     * @param gpsMinusUtcS the leap seconds since 1980, which is 18 since 2017
     */
    public static long unixMs(int week, long msOfWeek, int gpsMinusUtcS) {
        return EPOCH_UNIX_MS + week * MS_PER_WEEK + msOfWeek - gpsMinusUtcS * 1000L;
    }
}
