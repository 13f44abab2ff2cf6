package org.taud.hal.port;

import java.io.Closeable;
import java.io.IOException;

/** One chip on an I2C bus, whose registers are numbered by a byte. */
public interface I2cDevice extends Closeable {
    /** In one burst, from this register on. */
    void read(int register, byte[] into, int length) throws IOException;

    void write(int register, int value) throws IOException;
}
