package org.taud.service.topic;

import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.message.schema.Topic;

/** The newest value of a live topic. A value that has not gone out yet is replaced, not queued. */
public final class LiveTopic<T> {
    private final Topic<T> topic;
    private final String name;
    private final Runnable wakePublisher;
    private PayloadWriter<T> next;
    private PayloadWriter<T> newest;
    private boolean unsent;

    LiveTopic(Topic<T> topic, String name, int capacity, Runnable wakePublisher) {
        this.topic = topic;
        this.name = name;
        this.wakePublisher = wakePublisher;
        next = new PayloadWriter<>(new JsonWriter(capacity));
        newest = new PayloadWriter<>(new JsonWriter(capacity));
    }

    /** Opens the next value, to be filled and then published. */
    public PayloadWriter<T> begin() {
        return next.begin(topic.definition());
    }

    public void publish() {
        PayloadWriter<T> done = next;
        done.end();
        synchronized (this) {
            next = newest;
            newest = done;
            unsent = true;
        }
        wakePublisher.run();
    }

    /** Makes sure that a value which has not gone out yet never does. */
    public synchronized void withdraw() {
        unsent = false;
    }

    /** Returns "" before the first value. It allocates, so it is not for the station loop. */
    public synchronized String newest() {
        return newest.json().toString();
    }

    public Topic<T> topic() {
        return topic;
    }

    /** Returns the topic's full name. */
    public String name() {
        return name;
    }

    synchronized void sendAgain() {
        unsent |= topic.isRetained() && newest.json().length() > 0;
    }

    /** The lock is held only for the copy, so the station loop never waits on the network. */
    synchronized byte @Nullable [] pollUnsent(PayloadArrays arrays) {
        if (!unsent) {
            return null;
        }
        unsent = false;
        return arrays.copyOf(newest.json());
    }
}
