package org.taud.hal.gnss;

import org.taud.hal.reading.Fix;
import org.taud.models.time.Gregorian;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;

/**
 * Relabels a known leap second as 23:59:60, for receivers that repeat 23:59:59 or 00:00:00 instead. A repeat is
 * detected when a message of one kind comes twice with the same time.
 */
final class LeapLabel {
    private static final int DAY_MS = (int) Gregorian.MS_PER_DAY;
    private static final int LAST_SECOND_MS = DAY_MS - 1000;

    private enum Phase {
        NONE,
        BEFORE,
        AS_LAST_SECOND,
        AS_MIDNIGHT
    }

    private Phase phase = Phase.NONE;
    private int firstKind;
    private int firstMs;

    /**
     * Returns the corrected time of day.
     *
     * @param epochDay the date of the previous epoch, or {@link Fix#UNKNOWN}
     */
    int correct(int kind, int msOfDay, int epochDay) {
        if (msOfDay < 0) {
            return msOfDay;
        }
        Phase next = next(msOfDay, epochDay, kind == firstKind && msOfDay <= firstMs);
        if (next != phase) {
            phase = next;
            firstKind = kind;
            firstMs = msOfDay;
        }
        return phase == Phase.AS_LAST_SECOND ? msOfDay + 1000 : phase == Phase.AS_MIDNIGHT ? msOfDay + DAY_MS : msOfDay;
    }

    /** Returns the corrected date of the message that was last passed to {@link #correct}. */
    int correctDay(int epochDay) {
        return phase == Phase.AS_MIDNIGHT ? epochDay - 1 : epochDay;
    }

    private Phase next(int msOfDay, int epochDay, boolean isRepeat) {
        if (msOfDay >= LAST_SECOND_MS && msOfDay < DAY_MS) {
            if (phase == Phase.NONE) {
                boolean leaps = epochDay != Fix.UNKNOWN
                        && LeapSeconds.secondsInDay(epochDay + Utc.UNIX_EPOCH_MJD) > Utc.S_PER_DAY;
                return leaps ? Phase.BEFORE : Phase.NONE;
            }
            return isRepeat ? Phase.AS_LAST_SECOND : phase;
        }
        boolean isLeap = phase == Phase.BEFORE || (phase == Phase.AS_MIDNIGHT && !isRepeat);
        return msOfDay < 1000 && isLeap ? Phase.AS_MIDNIGHT : Phase.NONE;
    }
}
