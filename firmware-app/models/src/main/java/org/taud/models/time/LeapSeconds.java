package org.taud.models.time;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The leap seconds of UTC since 1972, as announced in the IERS's Bulletin C. Those to the end of 2016 are built in.
 * There is only one UTC, so a newer list holds for the whole process. Thread-safe.
 */
public final class LeapSeconds {
    /**
     * One value of TAI minus UTC.
     *
     * @param mjd the modified Julian day from whose 00:00 UTC it holds
     * @param taiMinusUtcS in seconds, which was 10 at the start of 1972
     */
    public record Step(int mjd, int taiMinusUtcS) {}

    private record Table(List<Step> steps, int knownUntilMjd) {}

    private static final int TAI_MINUS_GPS_S = 19;
    private static final int TAI_MINUS_UTC_1972_S = 10;

    private static final int[] BUILT_IN_MJD = {
        41317, 41499, 41683, 42048, 42413, 42778, 43144, 43509, 43874, 44239, 44786, 45151, 45516, 46247, 47161, 47892,
        48257, 48804, 49169, 49534, 50083, 50630, 51179, 53736, 54832, 56109, 57204, 57754
    };

    /** This is 2027-06-28. */
    private static final int BUILT_IN_UNTIL_MJD = 61_584;

    private static volatile Table table = new Table(
            IntStream.range(0, BUILT_IN_MJD.length)
                    .mapToObj(i -> new Step(BUILT_IN_MJD[i], TAI_MINUS_UTC_1972_S + i))
                    .toList(),
            BUILT_IN_UNTIL_MJD);

    private LeapSeconds() {}

    /**
     * Replaces the list in use, unless that one expires later.
     *
     * @param steps all steps from 1972-01-01, in order of time
     * @param knownUntilMjd the modified Julian day on which the list expires
     * @throws IllegalArgumentException if the two lists disagree about a time that both cover
     */
    public static synchronized void update(List<Step> steps, int knownUntilMjd) {
        int sharedUntilMjd = Math.min(knownUntilMjd, table.knownUntilMjd);
        if (!before(sharedUntilMjd, steps).equals(before(sharedUntilMjd, table.steps))) {
            throw new IllegalArgumentException(
                    "it differs from the leap seconds that are known until " + new Utc(sharedUntilMjd, 0));
        }
        if (knownUntilMjd >= table.knownUntilMjd) {
            table = new Table(List.copyOf(steps), knownUntilMjd);
        }
    }

    /** {@return the modified Julian day on which the list expires} From then on, a leap second may be missing. */
    public static int knownUntilMjd() {
        return table.knownUntilMjd;
    }

    /**
     * {@return TAI minus UTC, in seconds} Before 1972 it is the first value, and after the list's expiry the last.
     *
     * @param mjd the modified Julian day in UTC
     */
    public static int taiMinusUtcS(int mjd) {
        List<Step> steps = table.steps;
        int last = steps.size() - 1;
        while (last > 0 && steps.get(last).mjd > mjd) {
            last--;
        }
        return steps.get(last).taiMinusUtcS;
    }

    /**
     * {@return GPS time minus UTC, in seconds}
     *
     * @param mjd the modified Julian day in UTC, from 1980 on
     */
    public static int gpsMinusUtcS(int mjd) {
        return taiMinusUtcS(mjd) - TAI_MINUS_GPS_S;
    }

    /**
     * {@return 86400, or 86401 for a day that ends with 23:59:60}
     *
     * @param mjd the modified Julian day in UTC
     */
    public static int secondsInDay(int mjd) {
        return Utc.S_PER_DAY + taiMinusUtcS(mjd + 1) - taiMinusUtcS(mjd);
    }

    private static List<Step> before(int mjd, List<Step> steps) {
        return steps.stream().filter(step -> step.mjd < mjd).toList();
    }
}
