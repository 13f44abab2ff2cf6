package org.taud.hal.port;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where an instrument is. {@code toString} gives it as a user would write it. */
public sealed interface PortAddress {
    /** The exception's message says what to try. */
    Port open(LineSettings line) throws IOException;

    /**
     * A serial device, relative to {@code folder}, or {@code tcp://host:port}.
     *
     * @throws IllegalArgumentException with what was expected
     */
    static PortAddress stream(String text, Path folder) {
        if (text.toLowerCase(Locale.ROOT).startsWith("tcp://")) {
            return new Tcp(HostPort.parse(text.substring("tcp://".length())));
        }
        if (text.isBlank() || text.contains("://") || text.matches("[^/]*:\\d+")) {
            throw new IllegalArgumentException("expected a device such as /dev/ttyUSB0, or tcp://host:port");
        }
        return new Serial(folder.resolve(text).normalize());
    }

    /** {@code /dev/ppsN}, its folder under {@code /sys/class/pps}, or a file like the {@code assert} there. */
    static PortAddress kernelPulse(String text, Path folder, boolean fallingEdge) {
        PortAddress address = stream(text, folder);
        if (!(address instanceof Serial device)) {
            return address;
        }
        return new PulseFile(device.path(), fallingEdge);
    }

    /** {@code gpio:18}, {@code GPIO18} or {@code 18}, in Broadcom's numbering; or TCP, for the simulator. */
    static PortAddress gpioPulse(String text, Path folder, boolean fallingEdge) {
        Matcher pin =
                Pattern.compile("(?i)(?:(?:gpio|bcm)(?:://|[: ])?)?(\\d{1,2})").matcher(text);
        if (pin.matches()) {
            return new Gpio(Integer.parseInt(pin.group(1)), fallingEdge);
        }
        if (text.toLowerCase(Locale.ROOT).startsWith("tcp://")) {
            return stream(text, folder);
        }
        throw new IllegalArgumentException("expected a pin in Broadcom's numbering, such as gpio:18");
    }

    /** A serial port or a pseudo-terminal. */
    record Serial(Path path) implements PortAddress {
        @Override
        public Port open(LineSettings line) throws IOException {
            return SerialLine.open(path, line);
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** A serial-to-Ethernet box, which keeps its own line settings. */
    record Tcp(HostPort server) implements PortAddress {
        @Override
        public Port open(LineSettings line) throws IOException {
            return TcpPort.connect(server);
        }

        @Override
        public String toString() {
            return "tcp://" + server;
        }
    }

    /** A pulse that the kernel stamps. */
    record PulseFile(Path path, boolean fallingEdge) implements PortAddress {
        @Override
        public Port open(LineSettings line) throws IOException {
            return PulseFilePort.open(path, fallingEdge);
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }

    /** A pin of a Raspberry Pi. */
    record Gpio(int pin, boolean fallingEdge) implements PortAddress {
        @Override
        public Port open(LineSettings line) throws IOException {
            return new GpioPort(Pi4jEdges.open(pin, fallingEdge), System::nanoTime, System::currentTimeMillis);
        }

        @Override
        public String toString() {
            return "gpio:" + pin;
        }
    }
}
