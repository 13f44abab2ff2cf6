package org.taud.hal.driver;

/** Decides when to poll an instrument: at a fixed interval while it answers, and after a timeout while it does not. */
public final class Poller {
    private final long intervalNs;
    private final long replyTimeoutNs;
    private boolean hasPolled;
    private long polledAtNs;
    private int unanswered;

    public Poller(long intervalNs, long replyTimeoutNs) {
        this.intervalNs = intervalNs;
        this.replyTimeoutNs = replyTimeoutNs;
    }

    /** Whether a poll is due. If so, the caller must send it, because it is counted as sent. */
    public boolean isDue(long nowNs) {
        long lateNs = nowNs - polledAtNs - (unanswered > 0 ? replyTimeoutNs : intervalNs);
        if (hasPolled && lateNs < 0) {
            return false;
        }
        // This method is called only ten times a second. Count from the scheduled time, or the interval would grow.
        polledAtNs = hasPolled && lateNs < intervalNs ? nowNs - lateNs : nowNs;
        hasPolled = true;
        unanswered++;
        return true;
    }

    public void answered() {
        unanswered = 0;
    }

    /** The number of unanswered polls in a row, not counting the latest poll. */
    public int missed() {
        return Math.max(0, unanswered - 1);
    }
}
