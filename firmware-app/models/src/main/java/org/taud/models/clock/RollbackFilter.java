package org.taud.models.clock;

/**
 * A filter that can take back its last readings. Two copies of it hear of time and steering but of no reading, and in turn
 * are brought up to date: so the older is always the filter as it would be without the last 10 to 20 s of readings.
 */
final class RollbackFilter {
    private static final double EVERY_S = 10;

    final ClockFilter filter;

    private ClockFilter older;
    private ClockFilter newer;
    private double sinceCopyS;

    RollbackFilter(ClockModel model, Jitter white) {
        filter = new ClockFilter(model, white);
        older = new ClockFilter(model, white);
        newer = new ClockFilter(model, white);
    }

    void predict(double dtS, double steer) {
        filter.predict(dtS, steer);
        older.predict(dtS, steer);
        newer.predict(dtS, steer);
        sinceCopyS += dtS;
        if (sinceCopyS >= EVERY_S) {
            ClockFilter spare = older;
            older = newer;
            newer = spare.copy(filter);
            sinceCopyS = 0;
        }
    }

    void shiftFrequency(double change) {
        filter.shiftFrequency(change);
        older.shiftFrequency(change);
        newer.shiftFrequency(change);
    }

    /** What the filter knows now will not be taken back. */
    void commit() {
        older.copy(filter);
        newer.copy(filter);
    }

    void rollBack() {
        filter.copy(older);
        commit();
    }
}
