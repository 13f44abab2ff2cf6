package org.taud.service.topic;

import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;

/** The newest value of a live topic. A value that has not gone out yet is replaced, not queued. */
public final class RetainedTopic {
    private final String name;
    private final Runnable wakePublisher;
    private JsonWriter draft;
    private JsonWriter newest;
    private boolean unsent;

    RetainedTopic(String name, int capacity, Runnable wakePublisher) {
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

    String name() {
        return name;
    }

    synchronized void sendAgain() {
        unsent = newest.length() > 0;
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
