package org.taud.hal.port;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The address of an instrument. {@code toString} gives it as a user would write it. */
public sealed interface PortAddress {
    /** Opens the port. If that fails, the exception's message tells the user what to try. */
    Port open(LineSettings line) throws IOException;

    /**
     * Parses the path of a serial device, relative to {@code folder}, or {@code tcp://host:port}.
     *
     * @throws IllegalArgumentException with a message that says what was expected
     */
    static PortAddress stream(String text, Path folder) {
        if (hasScheme(text, "tcp://")) {
            return new Tcp(HostPort.parse(text.substring("tcp://".length())));
        }
        if (text.isBlank() || text.contains("://") || text.matches("[^/]*:\\d+")) {
            throw new IllegalArgumentException("expected a device such as /dev/ttyUSB0, or tcp://host:port");
        }
        return new Serial(folder.resolve(text).normalize());
    }

    /** Parses {@code /dev/ppsN}, its folder under {@code /sys/class/pps}, or a file like the {@code assert} there. */
    static PortAddress kernelPulse(String text, Path folder, boolean fallingEdge) {
        PortAddress address = stream(text, folder);
        if (!(address instanceof Serial device)) {
            return address;
        }
        return new PulseFile(device.path(), fallingEdge);
    }

    /** Parses {@code gpio:18}, {@code GPIO18} or {@code 18}, in Broadcom's numbering, or a simulator's TCP address. */
    static PortAddress gpioPulse(String text, Path folder, boolean fallingEdge) {
        Matcher pin =
                Pattern.compile("(?i)(?:(?:gpio|bcm)(?:://|[: ])?)?(\\d{1,2})").matcher(text);
        if (pin.matches()) {
            return new Gpio(Integer.parseInt(pin.group(1)), fallingEdge);
        }
        if (hasScheme(text, "tcp://")) {
            return stream(text, folder);
        }
        throw new IllegalArgumentException("expected a pin in Broadcom's numbering, such as gpio:18");
    }

    /**
     * Parses {@code i2c:1} or {@code /dev/i2c-1}, or a simulator's TCP address. The chip's address may follow the bus,
     * as in {@code i2c:1:0x77}, and is 0x76 by default.
     */
    static PortAddress i2c(String text, Path folder) {
        Matcher parts = Pattern.compile("(?i)(?:i2c:(?://)?|/dev/i2c-)(\\d{1,3})(?:[:@/]0x([0-7]\\p{XDigit}))?")
                .matcher(text);
        if (parts.matches()) {
            return new I2c(
                    Integer.parseInt(parts.group(1)),
                    parts.group(2) == null ? 0x76 : Integer.parseInt(parts.group(2), 16));
        }
        if (hasScheme(text, "tcp://")) {
            return stream(text, folder);
        }
        throw new IllegalArgumentException("expected a bus and an address, such as i2c:1:0x76");
    }

    /** Parses {@code gpsd://host}, followed by an optional port (2947 by default) and an optional device path. */
    static PortAddress gpsd(String text) {
        Matcher parts = Pattern.compile("(?i)gpsd://([^/]+?)(:\\d+)?(?:/|(/[\\w./:+-]+))?")
                .matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected gpsd://host:port, or gpsd://host:port/dev/ttyACM0");
        }
        return new Gpsd(
                HostPort.parse(parts.group(1) + Objects.requireNonNullElse(parts.group(2), ":2947")),
                Optional.ofNullable(parts.group(3)));
    }

    /** Parses {@code replay:} followed by a file name, relative to {@code folder}. */
    static PortAddress replay(String text, Path folder) {
        String file = text.substring("replay:".length()).strip();
        if (file.isEmpty()) {
            throw new IllegalArgumentException("expected a file, such as replay:met.rec");
        }
        return new Replay(folder.resolve(file).normalize());
    }

    static boolean hasScheme(String text, String scheme) {
        return text.toLowerCase(Locale.ROOT).startsWith(scheme);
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

    /** A serial-to-Ethernet converter, which has its own line settings. */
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

    /** A receiver that is read through gpsd. */
    record Gpsd(HostPort server, Optional<String> device) implements PortAddress {
        @Override
        public Port open(LineSettings line) throws IOException {
            return GpsdPort.connect(server, device);
        }

        @Override
        public String toString() {
            return "gpsd://" + server + device.orElse("");
        }
    }

    /** A chip on an I2C bus. */
    record I2c(int bus, int address) implements PortAddress {
        @Override
        public Port open(LineSettings line) throws IOException {
            return new I2cPort(Pi4jI2c.open(Path.of("/dev/i2c-" + bus), address));
        }

        @Override
        public String toString() {
            return "i2c:" + bus + ":0x" + Integer.toHexString(address);
        }
    }

    /** A recording. It is replayed to a driver, and cannot be opened as a port. */
    record Replay(Path file) implements PortAddress {
        @Override
        public Port open(LineSettings line) throws IOException {
            throw new IOException("a recording can only be listened to");
        }

        @Override
        public String toString() {
            return "replay:" + file;
        }
    }

    /** A pulse input with time stamps from the kernel (Linux PPS). */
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
