package org.taud.models.ranging;

import java.util.Arrays;
import org.taud.models.time.Utc;

/** A target's predicted positions in the Earth-fixed frame, as a CPF lists them. Immutable. */
public final class Ephemeris {
    /** The number of positions in each Lagrange polynomial. The ILRS's predictions are spaced for this many. */
    public static final int POINTS = 10;

    private static final int NO_LEAP = Integer.MAX_VALUE;

    private final int mjd;
    private final double[] seconds;
    private final double[] xyzM;
    private final int firstMjdAfterLeap;
    private final int leapS;

    /**
     * Creates an ephemeris with no leap second in it, from copies of the arrays.
     *
     * @param mjd the modified Julian day that the seconds count from
     * @param seconds since 00:00 UTC of that day: ten or more, rising
     * @param xyzM the Earth-fixed x, y and z of each time in turn, in metres
     * @throws IllegalArgumentException if the times are too few or do not rise, or the lengths do not match
     */
    public Ephemeris(int mjd, double[] seconds, double[] xyzM) {
        this(mjd, seconds, xyzM, NO_LEAP, 0);
    }

    /**
     * Creates an ephemeris with a leap second in it, from copies of the arrays.
     *
     * @param mjd the modified Julian day that the seconds count from
     * @param seconds elapsed since 00:00 UTC of that day, the leap second included: ten or more, rising
     * @param xyzM the Earth-fixed x, y and z of each time in turn, in metres
     * @param firstMjdAfterLeap the modified Julian day that follows the leap second
     * @param leapS the seconds by which UTC is behind the table from that day on, which is 1 for an inserted second
     * @throws IllegalArgumentException if the times are too few or do not rise, or the lengths do not match
     */
    public Ephemeris(int mjd, double[] seconds, double[] xyzM, int firstMjdAfterLeap, int leapS) {
        if (seconds.length < POINTS || xyzM.length != 3 * seconds.length) {
            throw new IllegalArgumentException("expected " + POINTS + " or more times, with x, y and z for each");
        }
        for (int i = 1; i < seconds.length; i++) {
            if (!(seconds[i] > seconds[i - 1])) {
                throw new IllegalArgumentException("time " + i + " is not after the one before it");
            }
        }
        this.mjd = mjd;
        this.seconds = Arrays.copyOf(seconds, seconds.length);
        this.xyzM = Arrays.copyOf(xyzM, xyzM.length);
        this.firstMjdAfterLeap = firstMjdAfterLeap;
        this.leapS = leapS;
    }

    /** {@return the time of the first position} */
    public Utc start() {
        return utc(seconds[0]);
    }

    /** {@return the time of the last position} */
    public Utc end() {
        return utc(seconds[seconds.length - 1]);
    }

    /**
     * {@return whether a time lies from the first position to the last}
     *
     * @param mjd the modified Julian day
     * @param secondOfDay since 00:00 UTC, and 86400 or more in a leap second
     */
    public boolean covers(int mjd, double secondOfDay) {
        return isWithin(secondsAt(mjd, secondOfDay), 0);
    }

    /**
     * {@return whether a time has five positions on either side} Nearer the table's ends, the polynomial can be a
     * hundred times worse.
     *
     * @param mjd the modified Julian day
     * @param secondOfDay since 00:00 UTC, and 86400 or more in a leap second
     */
    public boolean isCentredAt(int mjd, double secondOfDay) {
        return isWithin(secondsAt(mjd, secondOfDay), POINTS / 2 - 1);
    }

    double secondsAt(int day, double secondOfDay) {
        return (double) (day - mjd) * Utc.S_PER_DAY + (day >= firstMjdAfterLeap ? leapS : 0) + secondOfDay;
    }

    /** {@return the number of positions} */
    public int size() {
        return seconds.length;
    }

    double seconds(int index) {
        return seconds[index];
    }

    double coordinateM(int index, int axis) {
        return xyzM[3 * index + axis];
    }

    /** Returns the index of the first of the points that interpolate at this time. */
    int windowAt(double timeS) {
        int found = Arrays.binarySearch(seconds, timeS);
        int before = found >= 0 ? found : -found - 2;
        return Math.max(0, Math.min(seconds.length - POINTS, before - (POINTS / 2 - 1)));
    }

    private boolean isWithin(double timeS, int margin) {
        return timeS >= seconds[margin] && timeS <= seconds[seconds.length - 1 - margin];
    }

    private Utc utc(double timeS) {
        int day = mjd + (int) Math.floor(timeS / Utc.S_PER_DAY);
        if (secondsAt(day, 0) > timeS) {
            day--;
        }
        return new Utc(day, Math.round((timeS - secondsAt(day, 0)) * 1e9));
    }
}
