package org.taud.hal.port;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortsTest {
    @Property(seed = "1", tries = 100)
    void gpsdsOwnLinesAreTakenOutInAnyChunking(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        var stream = ByteBuffer.wrap(
                "{\"class\":\"VERSION\"}\r\n$GP{\"cl{{\"class\":\"DEVICE\"}\r\n\u00b5b{".getBytes(ISO_8859_1));
        var passed = new ByteArrayOutputStream();
        byte[] into = new byte[4096];
        try (var port = new GpsdPort(new Port() {
            @Override
            public int read(byte[] chunk) {
                int count = Math.min(stream.remaining(), 1 + random.nextInt(12));
                stream.get(chunk, 0, count);
                return count;
            }

            @Override
            public void write(byte[] bytes, int length) {}

            @Override
            public void close() {}
        })) {
            for (int i = 0; i < 99; i++) {
                passed.write(into, 0, port.read(into));
            }
        }
        assertThat(passed.toString(ISO_8859_1)).isEqualTo("$GP{\"cl{\u00b5b{");
    }

    @Test
    void listsSerialPortsWithTheirStableNames(@TempDir Path dev) throws IOException {
        for (String name : List.of("ttyUSB0", "ttyAMA0", "tty1", "ttyS17")) {
            Files.createFile(dev.resolve(name));
        }
        Path byId = Files.createDirectories(dev.resolve("serial/by-id"));
        Path stable = Files.createSymbolicLink(byId.resolve("usb-FTDI_A1-port0"), Path.of("../../ttyUSB0"));
        Files.createSymbolicLink(byId.resolve("unplugged"), Path.of("../../ttyUSB1"));

        assertThat(Devices.serialPorts(dev))
                .containsExactly(
                        new Devices.SerialDevice(dev.resolve("ttyAMA0"), List.of()),
                        new Devices.SerialDevice(dev.resolve("ttyUSB0"), List.of(stable)));
    }
}
