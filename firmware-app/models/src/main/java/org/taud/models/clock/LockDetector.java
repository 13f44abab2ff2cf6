package org.taud.models.clock;

/** Decides the {@link ClockState} of a {@link ClockLoop} by counting its accepted readings and its outliers. */
final class LockDetector {
    private static final double HOLDOVER_AFTER_S = 3.5;

    private static final int READINGS_TO_KNOW_FREQUENCY = 3;
    private static final int READINGS_TO_STEER = 8;
    private static final int READINGS_TO_LOCK = 20;
    private static final int IN_A_ROW_TO_LEAVE_HOLDOVER = 3;
    private static final int IN_A_ROW_TO_TRUST_PHASE = 5;
    private static final int OUTLIERS_TO_RESTART_ACQUIRING = 3;
    private static final int OUTLIERS_TO_RESTART_LOCKED = 15;

    private ClockState state = ClockState.ACQUIRING;
    private double acceptedAtS = Double.NEGATIVE_INFINITY;
    private double lockedAtS;
    private long accepted;
    private long acceptedInARow;
    private int outliersInARow;

    ClockState state() {
        return state;
    }

    boolean isAcquiring() {
        return state == ClockState.ACQUIRING;
    }

    /** Counts a reading that passed the innovation test. A few in a row end a holdover. */
    void countAccepted(double nowS) {
        acceptedInARow = hasRecentReading(nowS) ? acceptedInARow + 1 : 1;
        acceptedAtS = nowS;
        accepted++;
        outliersInARow = 0;
        if (state == ClockState.HOLDOVER && acceptedInARow >= IN_A_ROW_TO_LEAVE_HOLDOVER) {
            state = ClockState.LOCKED;
        }
    }

    /**
     * Counts a reading that failed the innovation test, and returns whether the loop must restart. A run of outliers
     * means that the estimate is wrong, not the readings. Without a restart the loop would reject them for ever.
     */
    boolean countOutlier() {
        acceptedInARow = 0;
        outliersInARow++;
        return outliersInARow >= (isAcquiring() ? OUTLIERS_TO_RESTART_ACQUIRING : OUTLIERS_TO_RESTART_LOCKED);
    }

    /** Goes from lock to holdover if the readings have stopped, and returns whether it did. */
    boolean enterHoldoverIfDue(double nowS) {
        boolean isDue = state == ClockState.LOCKED && !hasRecentReading(nowS);
        if (isDue) {
            state = ClockState.HOLDOVER;
        }
        return isDue;
    }

    void lock(double nowS) {
        state = ClockState.LOCKED;
        lockedAtS = nowS;
    }

    /** After a phase step, new readings must confirm the phase. */
    void distrustPhase() {
        acceptedInARow = 0;
    }

    void restart() {
        state = ClockState.ACQUIRING;
        accepted = 0;
        acceptedInARow = 0;
        outliersInARow = 0;
    }

    boolean hasAnyReading() {
        return accepted > 0;
    }

    boolean hasReadingsForFrequency() {
        return accepted >= READINGS_TO_KNOW_FREQUENCY;
    }

    boolean hasReadingsToSteer() {
        return accepted >= READINGS_TO_STEER;
    }

    boolean hasReadingsToLock() {
        return accepted >= READINGS_TO_LOCK;
    }

    boolean trustsPhase() {
        return acceptedInARow >= IN_A_ROW_TO_TRUST_PHASE;
    }

    int outliersInARow() {
        return outliersInARow;
    }

    /** An estimate that has not yet locked is not worth extrapolating, so it is valid only while readings arrive. */
    boolean isEstimateValid(double nowS) {
        return !isAcquiring() || hasRecentReading(nowS);
    }

    double sinceReadingS(double nowS) {
        return nowS - acceptedAtS;
    }

    /** Returns the time since the loop locked, holdovers included, or 0 while it acquires. */
    double sinceLockS(double nowS) {
        return isAcquiring() ? 0 : nowS - lockedAtS;
    }

    private boolean hasRecentReading(double nowS) {
        return sinceReadingS(nowS) < HOLDOVER_AFTER_S;
    }
}
