package org.taud.service.topic;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taud.service.message.ErrorMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.message.schema.Topic;

/** Sends answers to requests and refusals on {@code error}, and counts both. Only the station loop may use it. */
public final class Replies {
    /** A topic with its full name, which is made once so that an answer allocates nothing. */
    public record Address<T>(Topic<T> topic, String name) {}

    private final Topics topics;
    private final Outbox outbox;
    private final Address<ErrorMessage> errors;
    private long answered;
    private long refused;

    public Replies(Topics topics, Outbox outbox) {
        this.topics = topics;
        this.outbox = outbox;
        errors = new Address<>(ErrorMessage.TOPIC, topics.of(ErrorMessage.TOPIC));
    }

    public <T> Address<T> address(Topic<T> topic) {
        return new Address<>(topic, topics.of(topic));
    }

    public <T> Address<T> address(Topic<T> topic, String telescope) {
        return new Address<>(topic, topics.of(topic, telescope));
    }

    /** Returns whether one more reply can be sent. Ask before each. */
    public boolean hasRoom() {
        return outbox.claimAnswer() != null;
    }

    /** Opens an answer, to be filled and then sent. */
    public <T> PayloadWriter<T> begin(Address<T> address) {
        return Objects.requireNonNull(outbox.claimAnswer()).begin(address);
    }

    public void send() {
        commit();
        answered++;
    }

    /** Counts a request that was carried out and has no answer of its own. */
    public void countAccepted() {
        answered++;
    }

    public void refuse(Request request, String why, Moment now) {
        request.writeId(beginError(request.topic(), now)).put(ErrorMessage.ERROR, why);
        commit();
        refused++;
    }

    /** Reports a fault that no request caused. */
    public void report(@Nullable String topic, String why, Moment now) {
        beginError(topic, now).putNull(ErrorMessage.ID).put(ErrorMessage.ERROR, why);
        commit();
    }

    public long answered() {
        return answered;
    }

    public long refused() {
        return refused;
    }

    private PayloadWriter<ErrorMessage> beginError(@Nullable String topic, Moment now) {
        return begin(errors).put(ErrorMessage.TIME, now.unixMs()).put(ErrorMessage.REQUEST_TOPIC, topic);
    }

    private void commit() {
        outbox.commit(Objects.requireNonNull(outbox.claimAnswer()));
    }
}
