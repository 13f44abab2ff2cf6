package org.taud.hal.driver;

/** Says when to ask an instrument again: on a steady beat while it answers, and after a time-out while it does not. */
public final class Poller {
    private final long intervalNs;
    private final long replyWithinNs;
    private boolean hasPolled;
    private long polledAtNs;
    private int unanswered;

    public Poller(long intervalNs, long replyWithinNs) {
        this.intervalNs = intervalNs;
        this.replyWithinNs = replyWithinNs;
    }

    /** If it is, the poll counts as sent. */
    public boolean isDue(long nowNs) {
        long lateNs = nowNs - polledAtNs - (unanswered > 0 ? replyWithinNs : intervalNs);
        if (hasPolled && lateNs < 0) {
            return false;
        }
        // Polls are looked at ten times a second: keep to the beat, or the interval would stretch.
        polledAtNs = hasPolled && lateNs < intervalNs ? nowNs - lateNs : nowNs;
        hasPolled = true;
        unanswered++;
        return true;
    }

    public void answered() {
        unanswered = 0;
    }

    /** How many polls in a row went without an answer, before the latest. */
    public int missed() {
        return Math.max(0, unanswered - 1);
    }
}
