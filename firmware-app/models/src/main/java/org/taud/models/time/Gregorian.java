package org.taud.models.time;

import java.time.Year;

/** Dates as days since 1970-01-01. Unlike {@code java.time}, it allocates nothing. Valid from the year 1. */
public final class Gregorian {
    public static final long MS_PER_DAY = 86_400_000;

    private static final long DAYS_FROM_YEAR_1_TO_1970 = 719_162;
    private static final int[] DAYS_BEFORE_MONTH = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};

    private Gregorian() {}

    public static boolean isDate(int year, int month, int day) {
        return year >= 1
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= daysBefore(year, month + 1) - daysBefore(year, month);
    }

    public static long epochDay(int year, int month, int day) {
        long past = year - 1L;
        long daysBeforeYear = 365 * past + past / 4 - past / 100 + past / 400;
        return daysBeforeYear + daysBefore(year, month) + day - 1 - DAYS_FROM_YEAR_1_TO_1970;
    }

    public static int year(long epochDay) {
        int late = 1971 + (int) Math.floor(epochDay / 365.2425);
        while (epochDay(late, 1, 1) > epochDay) {
            late--;
        }
        return late;
    }

    public static int month(long epochDay) {
        int year = year(epochDay);
        long daysIntoYear = epochDay - epochDay(year, 1, 1);
        int month = 12;
        while (daysBefore(year, month) > daysIntoYear) {
            month--;
        }
        return month;
    }

    public static int dayOfMonth(long epochDay) {
        return (int) (epochDay - epochDay(year(epochDay), month(epochDay), 1)) + 1;
    }

    /** Fractional: 1 January 00:00 UTC is 1.0. */
    public static double dayOfYear(long unixMs) {
        long newYearMs = epochDay(year(Math.floorDiv(unixMs, MS_PER_DAY)), 1, 1) * MS_PER_DAY;
        return 1 + (double) (unixMs - newYearMs) / MS_PER_DAY;
    }

    private static int daysBefore(int year, int month) {
        return DAYS_BEFORE_MONTH[month - 1] + (month > 2 && Year.isLeap(year) ? 1 : 0);
    }
}
