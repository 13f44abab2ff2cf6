package org.taud.jobs;

/** The request itself is wrong, rather than the data that it names. The message is for the user. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
