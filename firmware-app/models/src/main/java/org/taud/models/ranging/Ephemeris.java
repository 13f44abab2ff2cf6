package org.taud.models.ranging;

import java.util.Arrays;
import org.taud.models.time.Utc;

/** A target's predicted positions in the Earth-fixed frame, as a CPF lists them. Immutable. */
public final class Ephemeris {
    /** The ILRS's predictions are spaced for Lagrange's polynomial through this many. */
    public static final int POINTS = 10;

    private static final int NO_LEAP = Integer.MAX_VALUE;

    private final int mjd;
    private final double[] seconds;
    private final double[] xyzM;
    private final int firstMjdAfterLeap;
    private final int leapS;

    /**
     * For a table with no leap second in it.
     *
     * @param seconds since 00:00 UTC on that modified Julian day, rising
     * @param xyzM x, y and z for each of them in turn
     */
    public Ephemeris(int mjd, double[] seconds, double[] xyzM) {
        this(mjd, seconds, xyzM, NO_LEAP, 0);
    }

    /** The table's seconds run on evenly, while UTC falls behind them by {@code leapS} from the given day. */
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

    public Utc start() {
        return utc(seconds[0]);
    }

    public Utc end() {
        return utc(seconds[seconds.length - 1]);
    }

    public boolean covers(int mjd, double secondOfDay) {
        return isWithin(secondsAt(mjd, secondOfDay), 0);
    }

    /**
     * Whether there are five positions on either side. Nearer the table's ends the polynomial can be a hundred times
     * worse.
     */
    public boolean isCentredAt(int mjd, double secondOfDay) {
        return isWithin(secondsAt(mjd, secondOfDay), POINTS / 2 - 1);
    }

    double secondsAt(int day, double secondOfDay) {
        return (double) (day - mjd) * Utc.S_PER_DAY + (day >= firstMjdAfterLeap ? leapS : 0) + secondOfDay;
    }

    public int size() {
        return seconds.length;
    }

    double seconds(int index) {
        return seconds[index];
    }

    double coordinateM(int index, int axis) {
        return xyzM[3 * index + axis];
    }

    /** The first of the points that interpolate at this time. */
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
