package org.taud.models.clock;

/**
 * A {@link ClockFilter} that can roll back its last readings. Two checkpoints of it follow time and steering but get no
 * readings. Every 10 s the older one is replaced by a copy of the filter, so a rollback drops the last 10 to 20 s of
 * readings.
 */
final class RollbackFilter {
    private static final double CHECKPOINT_INTERVAL_S = 10;

    final ClockFilter filter;

    private ClockFilter older;
    private ClockFilter newer;
    private double sinceCheckpointS;

    RollbackFilter(ClockModel model, Jitter jitter) {
        filter = new ClockFilter(model, jitter);
        older = new ClockFilter(model, jitter);
        newer = new ClockFilter(model, jitter);
    }

    void predict(double dtS, double steer) {
        filter.predict(dtS, steer);
        older.predict(dtS, steer);
        newer.predict(dtS, steer);
        sinceCheckpointS += dtS;
        if (sinceCheckpointS >= CHECKPOINT_INTERVAL_S) {
            ClockFilter spare = older;
            older = newer;
            newer = spare.copyFrom(filter);
            sinceCheckpointS = 0;
        }
    }

    void shiftFrequency(double change) {
        filter.shiftFrequency(change);
        older.shiftFrequency(change);
        newer.shiftFrequency(change);
    }

    /** Makes the readings so far permanent: no rollback will drop them. */
    void commit() {
        older.copyFrom(filter);
        newer.copyFrom(filter);
    }

    void rollBack() {
        filter.copyFrom(older);
        commit();
    }
}
