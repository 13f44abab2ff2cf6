package org.taud.service.topic;

import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;

/** The newest value of a live topic. A value that has not gone out yet is replaced, not queued. */
public final class LiveTopic {
    private final String name;
    private final boolean retained;
    private final Runnable wakePublisher;
    private JsonWriter draft;
    private JsonWriter newest;
    private boolean unsent;

    LiveTopic(String name, boolean retained, int capacity, Runnable wakePublisher) {
        this.retained = retained;
        this.name = name;
        this.wakePublisher = wakePublisher;
        draft = new JsonWriter(capacity);
        newest = new JsonWriter(capacity);
    }

    /** Opens the next value, to be filled and then published. */
    public JsonWriter begin() {
        return draft.begin();
    }

    public void publish() {
        JsonWriter done = draft.end();
        synchronized (this) {
            draft = newest;
            newest = done;
            unsent = true;
        }
        wakePublisher.run();
    }

    /** A value that has not gone out yet never will. */
    public synchronized void withdraw() {
        unsent = false;
    }

    /** Empty before the first. It allocates, so it is not for the station loop. */
    public synchronized String newest() {
        return newest.toString();
    }

    public boolean isRetained() {
        return retained;
    }

    public String name() {
        return name;
    }

    synchronized void sendAgain() {
        unsent |= retained && newest.length() > 0;
    }

    /** The lock is held only for the copy, so the station loop never waits on the network. */
    synchronized byte @Nullable [] takeUnsent(Payloads payloads) {
        if (!unsent) {
            return null;
        }
        unsent = false;
        return payloads.copyOf(newest);
    }
}
