package org.taud.hal.port;

import java.io.Closeable;
import java.io.IOException;

/** An open connection to an instrument. Only one thread reads from it. Reads and writes allocate only on failure. */
public interface Port extends Closeable {
    /** How long a read waits. Serial timeouts are multiples of this time. */
    int WAIT_MS = 100;

    /** Returns as soon as bytes arrive, or returns 0 after {@link #WAIT_MS}. Throws if the connection is lost. */
    int read(byte[] into) throws IOException;

    void write(byte[] bytes, int length) throws IOException;

    default void write(byte[] bytes) throws IOException {
        write(bytes, bytes.length);
    }
}
