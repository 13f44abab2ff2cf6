package org.taud.service.topic;

/** When to publish that a topic is stale: at once, and then now and again to show that taud is still there. */
public final class StaleNotice {
    /** How long each notice holds. */
    public static final long VALID_MS = 30_000;

    private static final double REPEAT_S = 10;

    /** At the start, instruments get a moment to speak before they are called silent. */
    private static final double GRACE_S = 3;

    private final Age started = new Age();
    private final Age noticed = new Age();
    private boolean wasFresh;

    public boolean isDue(boolean stale, Moment now) {
        if (!started.hasHappened()) {
            started.mark(now.ns());
        }
        boolean due = stale && (wasFresh || !(started.isWithin(GRACE_S, now) || noticed.isWithin(REPEAT_S, now)));
        wasFresh = !stale;
        if (due) {
            noticed.mark(now.ns());
        }
        return due;
    }
}
