package org.taud.hal.driver;

import java.io.IOException;
import org.taud.hal.port.Port;

/** A reusable buffer in which a command is built and sent without allocating. */
public final class CommandBuffer {
    private static final int CAPACITY = 64;

    private final StringBuilder text = new StringBuilder(CAPACITY);
    private final byte[] bytes = new byte[CAPACITY];

    /** Clears the buffer and returns it, for the caller to append the command. */
    public StringBuilder begin() {
        text.setLength(0);
        return text;
    }

    public void send(Port port, String ending) throws IOException {
        text.append(ending);
        for (int i = 0; i < text.length(); i++) {
            bytes[i] = (byte) text.charAt(i);
        }
        port.write(bytes, text.length());
    }
}
