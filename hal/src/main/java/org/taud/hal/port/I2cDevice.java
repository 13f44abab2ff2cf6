package org.taud.hal.port;

import java.io.Closeable;
import java.io.IOException;

/** One chip on an I2C bus, with 8-bit register addresses. */
public interface I2cDevice extends Closeable {
    /** Reads consecutive registers in one burst, starting at this one. */
    void read(int register, byte[] into, int length) throws IOException;

    void write(int register, int value) throws IOException;
}
