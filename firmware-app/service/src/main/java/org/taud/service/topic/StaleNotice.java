package org.taud.service.topic;

/** Decides when to publish that a topic is stale: at once, and then every 10 s to show that taud is still there. */
public final class StaleNotice {
    /** Each notice is valid for this long. */
    public static final long VALID_MS = 30_000;

    private static final double REPEAT_S = 10;

    /** At the start, instruments have this long to send a reading before they are reported as silent. */
    private static final double GRACE_S = 3;

    private final Age started = new Age();
    private final Age published = new Age();
    private boolean wasFresh;

    public boolean isDue(boolean stale, Moment now) {
        if (!started.hasHappened()) {
            started.mark(now.ns());
        }
        boolean due = stale && (wasFresh || !(started.isWithin(GRACE_S, now) || published.isWithin(REPEAT_S, now)));
        wasFresh = !stale;
        if (due) {
            published.mark(now.ns());
        }
        return due;
    }
}
