package org.taud.service.topic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;

/** All that waits to be published. The station loop fills it and the publisher's thread empties it. */
public final class Outbox {
    /** A connection to the broker. */
    public interface Sender {
        /** False while the broker is behind. */
        boolean hasRoom();

        /** The payload is valid during the call only. */
        void send(String topic, byte[] payload, boolean retained) throws IOException;
    }

    /** An answer to a request. Unlike a live value, each is sent or counted as dropped. */
    static final class Answer {
        private final JsonWriter json = new JsonWriter(CAPACITY);
        private String topic = "";

        JsonWriter begin(String to) {
            topic = to;
            return json.begin();
        }
    }

    private static final int CAPACITY = 1024;
    private static final int ANSWERS = 128;

    private final Runnable wakePublisher;
    private final List<LiveTopic> live = new ArrayList<>();
    private final Ring<Answer> answers = new Ring<>(ANSWERS, Answer::new);
    private final Payloads payloads = new Payloads();
    private final AtomicLong dropped = new AtomicLong();
    private volatile String lastError = "";

    public Outbox(Runnable wakePublisher) {
        this.wakePublisher = wakePublisher;
    }

    /** Only before the threads start. */
    public LiveTopic retained(String name) {
        return add(name, true);
    }

    /** The same, for values that the broker must not keep. */
    public LiveTopic passing(String name) {
        return add(name, false);
    }

    /** Null while the publisher is behind: the request then waits in the inbox. */
    @Nullable
    Answer claimAnswer() {
        return answers.claim();
    }

    void commit(Answer answer) {
        answer.json.end();
        answers.commit();
        wakePublisher.run();
    }

    public List<LiveTopic> liveTopics() {
        return Collections.unmodifiableList(live);
    }

    /** The last payload that went out on {@code error}, or an empty text. */
    public String lastError() {
        return lastError;
    }

    public long droppedAnswers() {
        return dropped.get();
    }

    /** Sends until nothing is left or the sender is full. Returns how many answers went. */
    public int sendTo(Sender sender) throws IOException {
        for (int i = 0; i < live.size() && sender.hasRoom(); i++) {
            byte[] payload = live.get(i).takeUnsent(payloads);
            if (payload != null) {
                sender.send(live.get(i).name(), payload, live.get(i).isRetained());
            }
        }
        int sent = 0;
        for (Answer answer; sent < ANSWERS && sender.hasRoom() && (answer = answers.peek()) != null; sent++) {
            sender.send(answer.topic, payloads.copyOf(answer.json), false);
            if (answer.topic.endsWith("/error")) {
                lastError = answer.json.toString();
            }
            answers.release();
        }
        return sent;
    }

    /** For a new connection: the broker may have lost the live values. */
    public void sendRetainedAgain() {
        live.forEach(LiveTopic::sendAgain);
    }

    /** Without a connection. After an outage, an old answer would pass for a new one. */
    public void dropAnswers() {
        while (answers.peek() != null) {
            answers.release();
            dropped.incrementAndGet();
        }
    }

    private LiveTopic add(String name, boolean retained) {
        var topic = new LiveTopic(name, retained, CAPACITY, wakePublisher);
        live.add(topic);
        return topic;
    }
}
