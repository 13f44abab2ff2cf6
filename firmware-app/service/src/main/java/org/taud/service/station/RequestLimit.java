package org.taud.service.station;

import org.taud.service.topic.Age;
import org.taud.service.topic.Inbox;
import org.taud.service.topic.Moment;
import org.taud.service.topic.RateLimiter;
import org.taud.service.topic.Replies;

/** Drops requests above a rate. It reports that once a second, so that a flood does not cause a flood of refusals. */
final class RequestLimit {
    private static final int PER_S = 5000;
    private static final int BURST = 10_000;
    private static final String TOO_MANY =
            "requests come too fast, and some are dropped; the limit is " + PER_S + " a second";

    private final RateLimiter rateLimiter = new RateLimiter(PER_S, BURST);
    private final Age reportAge = new Age();
    private final Inbox inbox;
    private final Replies replies;
    private long overLimit;
    private long reportedDrops;

    RequestLimit(Inbox inbox, Replies replies) {
        this.inbox = inbox;
        this.replies = replies;
    }

    boolean admits(Moment now) {
        boolean isAdmitted = rateLimiter.tryAcquire(now);
        overLimit += isAdmitted ? 0 : 1;
        return isAdmitted;
    }

    /** The count includes the requests that found the inbox full. */
    long dropped() {
        return overLimit + inbox.dropped();
    }

    void tick(Moment now) {
        if (dropped() != reportedDrops && !reportAge.isWithin(1, now) && replies.hasRoom()) {
            reportedDrops = dropped();
            reportAge.mark(now.ns());
            replies.report(null, TOO_MANY, now);
        }
    }
}
