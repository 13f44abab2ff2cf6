package org.taud.hal.gnss;

import org.taud.hal.reading.Fix;
import org.taud.models.time.Gregorian;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;

/**
 * Gives a known leap second its label 23:59:60, where a receiver repeats 23:59:59 or 00:00:00 instead. A repeat is known
 * by a message of one kind coming twice with the same label.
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
     * The true time of day.
     *
     * @param epochDay of the epoch before, or {@link Fix#UNKNOWN}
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

    /** The true date of the message that was last corrected. */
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
