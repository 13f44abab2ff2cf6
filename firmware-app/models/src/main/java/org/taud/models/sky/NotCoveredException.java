package org.taud.models.sky;

/** A time lies outside a table. Nothing is extrapolated; the message gives the span that is covered. */
public final class NotCoveredException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotCoveredException(String message) {
        super(message);
    }
}
