package org.taud.service.log;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Logs a fault that recurs at every attempt. It is logged when it begins, and not again while it lasts. */
public final class LastingFault {
    private final Consumer<String> log;
    private @Nullable String message;

    /** Only one thread may use it. The log is a level of a source, such as {@code source::warning}. */
    public LastingFault(Consumer<String> log) {
        this.log = log;
    }

    /** Logs the message unless it is the one that was logged last. So a fault whose cause changes is logged again. */
    public void report(String newMessage) {
        if (!newMessage.equals(message)) {
            message = newMessage;
            log.accept(newMessage);
        }
    }

    /** Logs the message unless the fault has begun already. This is for a message with a figure that varies. */
    public void reportFirst(String newMessage) {
        if (message == null) {
            report(newMessage);
        }
    }

    /** Ends the fault, and returns whether there was one. */
    public boolean clear() {
        boolean wasFaulty = message != null;
        message = null;
        return wasFaulty;
    }
}
