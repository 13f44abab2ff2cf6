package org.taud.service.station;

import java.util.HashSet;
import java.util.Set;
import org.taud.service.journal.HousekeepingRecord;
import org.taud.service.journal.Journal;
import org.taud.service.message.HousekeepingMessage;
import org.taud.service.topic.Moment;
import org.taud.service.topic.RateLimiter;
import org.taud.service.topic.Replies;
import org.taud.service.topic.Request;

/** Journals the named numbers that equipment sends, within limits that protect the disk and the other tables. */
final class Housekeeping {
    private static final int MAX_NAMES = 256;
    private static final double VALUES_PER_S = 200;
    private static final double BURST = 1000;

    private final Journal journal;
    private final Replies replies;
    private final Set<String> names = new HashSet<>();
    private final RateLimiter rateLimiter = new RateLimiter(VALUES_PER_S, BURST);

    Housekeeping(Journal journal, Replies replies) {
        this.journal = journal;
        this.replies = replies;
    }

    /** The valid numbers of a message are kept, even if another field is refused. */
    void handle(Request request, HousekeepingMessage.Body body, Moment now) {
        String refusal = request.refusal();
        for (int i = 0; i < body.values().size(); i++) {
            HousekeepingMessage.Value value = body.values().get(i);
            if (!rateLimiter.tryAcquire(now)) {
                refusal = "over the limit of " + Math.round(VALUES_PER_S) + " values a second";
            } else if (names.size() == MAX_NAMES && !names.contains(value.name())) {
                refusal = value.name() + " is over the limit of " + MAX_NAMES + " names";
            } else {
                names.add(value.name());
                HousekeepingRecord.write(journal, now.unixMs(), value.name(), value.number());
            }
        }
        if (refusal == null) {
            replies.countAccepted();
        } else {
            replies.refuse(request, refusal, now);
        }
    }
}
