package org.taud.hal.reading;

/** Receives the output of a driver. It is called on the port's thread, which reads nothing during the call. */
public interface ReadingSink {
    /** The reading is valid during the call only. */
    void accept(Reading reading);

    /** Called for each valid frame, whether or not it gave a reading. */
    void frameAccepted();

    /**
     * Called for each damaged frame, which is skipped.
     *
     * @param offset the position of the frame's first byte in the stream
     * @param reason a constant text
     */
    void frameRejected(long offset, String reason);
}
