package org.taud.hal.reading;

/** Where a driver reports. Called on the port's thread, which reads nothing meanwhile. */
public interface ReadingSink {
    /** The reading is valid during the call only. */
    void accept(Reading reading);

    /** A sound frame, whether or not it gave a reading. */
    void frameAccepted();

    /**
     * A damaged frame, skipped.
     *
     * @param offset of its first byte in the stream
     * @param why a constant text
     */
    void frameRejected(long offset, String why);
}
