package org.taud.models.time;

/** UTC's leap seconds from 1972 to the end of 2016, as announced in the IERS's Bulletin C. */
public final class LeapSeconds {
    private static final int TAI_MINUS_UTC_1972_S = 10;
    private static final int TAI_MINUS_GPS_S = 19;

    /** The day that follows each one. */
    private static final int[] FIRST_MJD_AFTER = {
        41499, 41683, 42048, 42413, 42778, 43144, 43509, 43874, 44239, 44786, 45151, 45516, 46247, 47161, 47892, 48257,
        48804, 49169, 49534, 50083, 50630, 51179, 53736, 54832, 56109, 57204, 57754
    };

    private LeapSeconds() {}

    public static int taiMinusUtcS(int mjd) {
        int count = FIRST_MJD_AFTER.length;
        while (count > 0 && FIRST_MJD_AFTER[count - 1] > mjd) {
            count--;
        }
        return TAI_MINUS_UTC_1972_S + count;
    }

    public static int gpsMinusUtcS(int mjd) {
        return taiMinusUtcS(mjd) - TAI_MINUS_GPS_S;
    }

    /** 86400, or one more on a day that ends with 23:59:60. */
    public static int secondsInDay(int mjd) {
        return Utc.S_PER_DAY + taiMinusUtcS(mjd + 1) - taiMinusUtcS(mjd);
    }
}
