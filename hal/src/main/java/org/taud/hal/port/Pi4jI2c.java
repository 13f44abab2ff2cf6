package org.taud.hal.port;

import com.pi4j.library.linuxfs.LinuxFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** Accesses an I2C chip through Pi4J's linuxfs library. Pi4J's own I2C class is not used, as its reads allocate. */
final class Pi4jI2c implements I2cDevice {
    /** The ioctl from linux/i2c-dev.h that selects the chip for later reads and writes. */
    private static final long I2C_SLAVE = 0x0703;

    private final RandomAccessFile bus;
    private final byte[] pair = new byte[2];

    private Pi4jI2c(RandomAccessFile bus) {
        this.bus = bus;
    }

    static Pi4jI2c open(Path path, int address) throws IOException {
        Devices.requireAccess(path, "no such bus; on a Raspberry Pi, add dtparam=i2c_arm=on to config.txt");
        LinuxFile bus;
        try {
            bus = new LinuxFile(path.toString(), "rw");
        } catch (RuntimeException | LinkageError e) {
            throw new IOException(
                    "Pi4J's I2C library cannot load; it needs ARMv7 or 64-bit ARM, and a temporary folder without noexec",
                    e);
        }
        try {
            bus.ioctl(I2C_SLAVE, address);
            return new Pi4jI2c(bus);
        } catch (IOException e) {
            bus.close();
            throw new IOException("the address cannot be had; has a driver of the kernel's taken the chip?", e);
        }
    }

    @Override
    public void read(int register, byte[] into, int length) throws IOException {
        send(register, 0, 1);
        if (bus.read(into, 0, length) != length) {
            throw new IOException("the chip's answer is cut short");
        }
    }

    @Override
    public void write(int register, int value) throws IOException {
        send(register, value, 2);
    }

    @Override
    public void close() throws IOException {
        bus.close();
    }

    private void send(int register, int value, int length) throws IOException {
        pair[0] = (byte) register;
        pair[1] = (byte) value;
        try {
            bus.write(pair, 0, length);
        } catch (IOException e) {
            throw new IOException(
                    "no chip answers at that address; check the wires, and try the other of 0x76 and 0x77", e);
        }
    }
}
