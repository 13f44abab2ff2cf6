package org.taud.models.sky;

/** Thrown when a time lies outside a table, since nothing is extrapolated. */
public final class NotCoveredException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Creates the exception.
     *
     * @param message what was needed, and the span that is covered
     */
    public NotCoveredException(String message) {
        super(message);
    }
}
