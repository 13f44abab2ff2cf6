package org.taud.models.time;

import java.time.Year;

/**
 * Converts between Gregorian dates and days since 1970-01-01, from the year 1. Unlike {@code java.time}, it allocates
 * nothing.
 */
public final class Gregorian {
    /** The milliseconds in a day without a leap second. */
    public static final long MS_PER_DAY = 86_400_000;

    private static final long DAYS_FROM_YEAR_1_TO_1970 = 719_162;
    private static final int[] DAYS_BEFORE_MONTH = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};

    private Gregorian() {}

    /**
     * {@return whether the date exists}
     *
     * @param year valid from 1
     * @param month valid from 1 to 12
     * @param day valid from 1 to the month's length
     */
    public static boolean isDate(int year, int month, int day) {
        return year >= 1
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= daysBefore(year, month + 1) - daysBefore(year, month);
    }

    /**
     * {@return the days since 1970-01-01, negative before it} The date must be {@linkplain #isDate valid}.
     *
     * @param year from 1
     * @param month from 1 to 12
     * @param day from 1 to the month's length
     */
    public static long epochDay(int year, int month, int day) {
        long past = year - 1L;
        long daysBeforeYear = 365 * past + past / 4 - past / 100 + past / 400;
        return daysBeforeYear + daysBefore(year, month) + day - 1 - DAYS_FROM_YEAR_1_TO_1970;
    }

    /**
     * {@return the year, such as 2026}
     *
     * @param epochDay the days since 1970-01-01
     */
    public static int year(long epochDay) {
        int year = 1971 + (int) Math.floor(epochDay / 365.2425);
        while (epochDay(year, 1, 1) > epochDay) {
            year--;
        }
        return year;
    }

    /**
     * {@return the month, from 1 to 12}
     *
     * @param epochDay the days since 1970-01-01
     */
    public static int month(long epochDay) {
        int year = year(epochDay);
        long daysIntoYear = epochDay - epochDay(year, 1, 1);
        int month = 12;
        while (daysBefore(year, month) > daysIntoYear) {
            month--;
        }
        return month;
    }

    /**
     * {@return the day of the month, from 1 to 31}
     *
     * @param epochDay the days since 1970-01-01
     */
    public static int dayOfMonth(long epochDay) {
        return (int) (epochDay - epochDay(year(epochDay), month(epochDay), 1)) + 1;
    }

    /**
     * {@return the day of the year with its fraction, which is 1.0 on 1 January at 00:00}
     *
     * @param unixMs UTC in milliseconds since 1970
     */
    public static double dayOfYear(long unixMs) {
        long newYearMs = epochDay(year(Math.floorDiv(unixMs, MS_PER_DAY)), 1, 1) * MS_PER_DAY;
        return 1 + (double) (unixMs - newYearMs) / MS_PER_DAY;
    }

    private static int daysBefore(int year, int month) {
        return DAYS_BEFORE_MONTH[month - 1] + (month > 2 && Year.isLeap(year) ? 1 : 0);
    }
}
