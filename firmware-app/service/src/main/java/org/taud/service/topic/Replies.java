package org.taud.service.topic;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;

/** Answers to requests, refusals on {@code error}, and the count of each. For the station loop only. */
public final class Replies {
    private final Outbox outbox;
    private final String errorTopic;
    private long answered;
    private long refused;

    public Replies(Topics topics, Outbox outbox) {
        this.outbox = outbox;
        errorTopic = topics.of("error");
    }

    /** Whether one more reply can be sent. Ask before each. */
    public boolean hasRoom() {
        return outbox.claimAnswer() != null;
    }

    /** Opens an answer, to be filled and then sent. */
    public JsonWriter begin(String topic) {
        return Objects.requireNonNull(outbox.claimAnswer()).begin(topic);
    }

    public void send() {
        commit();
        answered++;
    }

    /** For a request that has no answer of its own. */
    public void countObeyed() {
        answered++;
    }

    public void refuse(Request request, String why, Moment now) {
        request.writeId(begin(errorTopic).time("time", now.unixMs()).text("topic", request.topic))
                .text("error", why);
        commit();
        refused++;
    }

    /** For a fault that no request caused. */
    public void report(@Nullable String topic, String why, Moment now) {
        begin(errorTopic)
                .time("time", now.unixMs())
                .text("topic", topic)
                .unknown("id")
                .text("error", why);
        commit();
    }

    public long answered() {
        return answered;
    }

    public long refused() {
        return refused;
    }

    private void commit() {
        outbox.commit(Objects.requireNonNull(outbox.claimAnswer()));
    }
}
