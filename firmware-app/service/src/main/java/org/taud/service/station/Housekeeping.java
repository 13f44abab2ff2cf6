package org.taud.service.station;

import java.util.HashSet;
import java.util.Set;
import org.taud.service.journal.HousekeepingRecord;
import org.taud.service.journal.Journal;
import org.taud.service.topic.Allowance;
import org.taud.service.topic.Moment;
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
    private final Allowance allowance = new Allowance(VALUES_PER_S, BURST);

    Housekeeping(Journal journal, Replies replies) {
        this.journal = journal;
        this.replies = replies;
    }

    /** There must be room for one reply. The sound numbers of a message are kept, even if another field is refused. */
    void take(Request request, Moment now) {

        String refusal = request.refusal;
        for (int i = 0; i < request.values.size(); i++) {
            Request.Value value = request.values.get(i);
            if (!allowance.take(now)) {
                refusal = "over the limit of " + Math.round(VALUES_PER_S) + " values a second";
            } else if (names.size() == MAX_NAMES && !names.contains(value.name())) {
                refusal = value.name() + " is over the limit of " + MAX_NAMES + " names";
            } else {

                names.add(value.name());
                HousekeepingRecord.write(journal, now.unixMs(), value.name(), value.number());
            }
        }
        if (refusal == null) {
            replies.countObeyed();
        } else {
            replies.refuse(request, refusal, now);
        }
    }
}
