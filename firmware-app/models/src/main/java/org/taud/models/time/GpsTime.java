package org.taud.models.time;

/** GPS weeks. GPS time has no leap seconds: it runs ahead of UTC by the count that receivers report. */
public final class GpsTime {
    /** A receiver that loses count of the 10-bit week is wrong by a multiple of this. */
    public static final int ROLLOVER_DAYS = 1024 * 7;

    public static final long MS_PER_WEEK = 7 * Gregorian.MS_PER_DAY;

    /** 1980-01-06, the start of week 0. */
    public static final long EPOCH_UNIX_MS = Gregorian.epochDay(1980, 1, 6) * Gregorian.MS_PER_DAY;

    private GpsTime() {}

    /** UTC as milliseconds since 1970. Ambiguous during a leap second itself. */
    public static long unixMs(int week, long msOfWeek, int gpsMinusUtcS) {
        return EPOCH_UNIX_MS + week * MS_PER_WEEK + msOfWeek - gpsMinusUtcS * 1000L;
    }
}
