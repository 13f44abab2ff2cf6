package org.taud.service.topic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;
import org.taud.service.message.ErrorMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.message.schema.Topic;

/** Holds all that waits to be published. The station loop fills it and the publisher's thread empties it. */
public final class Outbox {
    /** A connection to the broker. */
    public interface Sender {
        /** Returns false while the broker is behind. */
        boolean hasRoom();

        /** The payload is valid during the call only. */
        void send(String topic, byte[] payload, boolean retained) throws IOException;
    }

    /** An answer to a request. Unlike a live value, each is sent or counted as dropped. */
    static final class Answer {
        private final PayloadWriter<?> writer = new PayloadWriter<>(new JsonWriter(CAPACITY));
        private String topic = "";

        <T> PayloadWriter<T> begin(Replies.Address<T> address) {
            topic = address.name();
            return writer.begin(address.topic().definition());
        }
    }

    private static final int CAPACITY = 1024;
    private static final int MAX_ANSWERS = 128;

    private final Topics topics;
    private final String errorTopic;
    private final Runnable wakePublisher;
    private final List<LiveTopic<?>> live = new ArrayList<>();
    private final Ring<Answer> answers = new Ring<>(MAX_ANSWERS, Answer::new);
    private final PayloadArrays arrays = new PayloadArrays();
    private final AtomicLong dropped = new AtomicLong();
    private volatile String lastError = "";

    public Outbox(Topics topics, Runnable wakePublisher) {
        this.topics = topics;
        errorTopic = topics.of(ErrorMessage.TOPIC);
        this.wakePublisher = wakePublisher;
    }

    /** Adds a live topic, before the threads start. */
    public <T> LiveTopic<T> add(Topic<T> topic) {
        return register(topic, topics.of(topic));
    }

    /** Adds the live topic of one telescope or instrument, before the threads start. */
    public <T> LiveTopic<T> add(Topic<T> topic, String name) {
        return register(topic, topics.of(topic, name));
    }

    /** Returns null while the publisher is behind. The request then waits in the inbox. */
    @Nullable
    Answer claimAnswer() {
        return answers.claim();
    }

    void commit(Answer answer) {
        answer.writer.end();
        answers.commit();
        wakePublisher.run();
    }

    public List<LiveTopic<?>> liveTopics() {
        return Collections.unmodifiableList(live);
    }

    /** Returns the last payload that went out on {@code error}, or "". */
    public String lastError() {
        return lastError;
    }

    public long droppedAnswers() {
        return dropped.get();
    }

    /** Sends until nothing is left or the sender is full. Returns how many answers went. */
    public int sendTo(Sender sender) throws IOException {
        for (int i = 0; i < live.size() && sender.hasRoom(); i++) {
            byte[] payload = live.get(i).pollUnsent(arrays);
            if (payload != null) {
                sender.send(live.get(i).name(), payload, live.get(i).topic().isRetained());
            }
        }
        int sent = 0;
        for (Answer answer; sent < MAX_ANSWERS && sender.hasRoom() && (answer = answers.peek()) != null; sent++) {
            sender.send(answer.topic, arrays.copyOf(answer.writer.json()), false);
            if (answer.topic.equals(errorTopic)) {
                lastError = answer.writer.json().toString();
            }
            answers.release();
        }
        return sent;
    }

    /** Is called for a new connection, because the broker may have lost the live values. */
    public void sendRetainedAgain() {
        live.forEach(LiveTopic::sendAgain);
    }

    /** Is called while there is no connection. After an outage, an old answer would be mistaken for a new one. */
    public void dropAnswers() {
        while (answers.peek() != null) {
            answers.release();
            dropped.incrementAndGet();
        }
    }

    private <T> LiveTopic<T> register(Topic<T> topic, String fullName) {
        var added = new LiveTopic<>(topic, fullName, CAPACITY, wakePublisher);
        live.add(added);
        return added;
    }
}
