package org.taud.hal.port;

import java.io.Closeable;
import java.io.IOException;

/** An open connection, used by one thread for reading. Neither call allocates while all is well. */
public interface Port extends Closeable {
    /** How long a read waits. Serial time-outs come in steps of this size. */
    int WAIT_MS = 100;

    /** Returns as soon as there are bytes, or 0 after {@link #WAIT_MS}. Throws once the other end has gone. */
    int read(byte[] into) throws IOException;

    void write(byte[] bytes, int length) throws IOException;

    default void write(byte[] bytes) throws IOException {
        write(bytes, bytes.length);
    }
}
