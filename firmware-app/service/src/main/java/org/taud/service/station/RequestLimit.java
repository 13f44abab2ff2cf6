package org.taud.service.station;

import org.taud.service.topic.Age;
import org.taud.service.topic.Allowance;
import org.taud.service.topic.Inbox;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Replies;

/** Drops requests past a rate. A flood is told so once a second, and not with a flood of refusals. */
final class RequestLimit {
    private static final int PER_S = 5000;
    private static final int BURST = 10_000;
    private static final String TOO_MANY =
            "requests come too fast, and some are dropped; the limit is " + PER_S + " a second";

    private final Allowance allowance = new Allowance(PER_S, BURST);
    private final Age told = new Age();
    private final Inbox inbox;
    private final Replies replies;
    private long overLimit;
    private long toldOf;

    RequestLimit(Inbox inbox, Replies replies) {
        this.inbox = inbox;
        this.replies = replies;
    }

    boolean admits(Moment now) {
        boolean isAdmitted = allowance.take(now);
        overLimit += isAdmitted ? 0 : 1;
        return isAdmitted;
    }

    /** Those that found the inbox full too. */
    long dropped() {
        return overLimit + inbox.dropped();
    }

    void tick(Moment now) {
        if (dropped() != toldOf && !told.isWithin(1, now) && replies.hasRoom()) {
            toldOf = dropped();
            told.mark(now.ns());
            replies.report(null, TOO_MANY, now);
        }
    }
}
