package org.taud.hal.port;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Path;

/** A serial port through jSerialComm. */
public final class SerialLine implements Port {
    private static final int EAGAIN = 11;
    private static final int EBUSY = 16;

    private static final Object LIBRARY_LOCK = new Object();
    private static Runnable beforeExit = () -> {};
    private static boolean hooked;

    private final SerialPort port;

    private SerialLine(SerialPort port) {
        this.port = port;
    }

    /**
     * Keeps the ports open at exit until {@code task} has finished, so that an oscillator can get its last command.
     * Otherwise jSerialComm closes every port from its own shutdown hook, which runs in parallel with taud's.
     */
    public static void keepOpenAtExitUntil(Runnable task) {
        synchronized (LIBRARY_LOCK) {
            beforeExit = task;
        }
    }

    static SerialLine open(Path path, LineSettings line) throws IOException {
        // If the path is missing, jSerialComm would try the same name under /dev.
        Devices.requireAccess(path, "no such device; is it plugged in? See ls -l /dev/serial/by-id");
        SerialPort port = find(path);
        // A pseudo-terminal has no framing, and may reject any other setting.
        String framing = path.toRealPath().startsWith("/dev/pts") ? "8N1" : line.framing();
        int parity = switch (framing.charAt(1)) {
            case 'E' -> SerialPort.EVEN_PARITY;
            case 'O' -> SerialPort.ODD_PARITY;
            default -> SerialPort.NO_PARITY;
        };
        int stopBits = framing.endsWith("2") ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
        port.setComPortParameters(line.baud(), framing.charAt(0) - '0', stopBits, parity);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, WAIT_MS, 0);
        if (!port.openPort(0)) {
            int errno = port.getLastErrorCode();
            throw new IOException(
                    errno == EAGAIN || errno == EBUSY
                            ? "another program has the port"
                            : "it cannot be opened as a serial port at " + line + " (errno " + errno + ")");
        }
        return new SerialLine(port);
    }

    private static SerialPort find(Path path) throws IOException {
        try {
            synchronized (LIBRARY_LOCK) {
                if (!hooked) {
                    SerialPort.addShutdownHook(new Thread(() -> beforeExit.run()));
                    hooked = true;
                }
            }
            return SerialPort.getCommPort(path.toAbsolutePath().toString());
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("not a serial port", e);
        } catch (LinkageError e) {
            throw new IOException("the serial library cannot load; is the temporary folder mounted noexec?", e);
        }
    }

    @Override
    public int read(byte[] into) throws IOException {
        int count = port.readBytes(into, into.length);
        if (count < 0) {
            throw new IOException("the port has gone");
        }
        return count;
    }

    @Override
    public void write(byte[] bytes, int length) throws IOException {
        if (port.writeBytes(bytes, length) != length) {
            throw new IOException("the port has gone");
        }
    }

    @Override
    public void close() {
        port.closePort();
    }
}
