package org.taud.hal.port;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PulsePortsTest {
    private final byte[] bytes = new byte[128];
    private long monotonicNs = 987_654_321_000_000L;

    private String read(Port port) throws IOException {
        return new String(bytes, 0, port.read(bytes), US_ASCII).strip();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void passesOnOnlyStampsNewerThanTheOneFoundAtOpening(boolean rewinds, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("assert"), "1700000000.000000001#1\n");
        try (var port = new PulseFilePort(file, rewinds)) {
            assertThat(read(port)).isEmpty();
            Files.writeString(file, "1700000001.000000002#2\n");
            assertThat(read(port)).isEqualTo("1700000001.000000002#2");
            assertThat(read(port)).isEmpty();
        }
    }

    @Test
    void neitherPortAllocates(@TempDir Path folder) throws IOException {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Path file = Files.writeString(folder.resolve("assert"), "0.000000000#0\n");
        try (var kernel = new RandomAccessFile(file.toFile(), "rw");
                var pps = new PulseFilePort(file, true);
                var gpio = new GpioPort(
                        edgesAt(() -> System.nanoTime() - 100_000_000), System::nanoTime, System::currentTimeMillis)) {
            long[] allocated = new long[5];
            for (int i = 0; i < allocated.length; i++) {
                kernel.seek(0);
                kernel.write('1' + i);
                long before = threads.getCurrentThreadAllocatedBytes();
                int shorter = Math.min(pps.read(bytes), gpio.read(bytes));
                allocated[i] = threads.getCurrentThreadAllocatedBytes() - before;
                assertThat(shorter).isPositive();
            }
            assertThat(Arrays.copyOfRange(allocated, 1, allocated.length))
                    .as("bytes after the first read")
                    .containsOnly(0);
        }
    }

    @Test
    void looksForADeviceInSysfs() {
        assertThatThrownBy(() -> PulseFilePort.open(Path.of("/dev/pps77"), false))
                .hasMessageContaining("/sys/class/pps/pps77");
    }

    /** Pi4J's 32-bit library multiplies the seconds in 32 bits. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void turnsAKernelStampIntoSystemTime(boolean on32BitArm) throws IOException {
        long edgeNs = monotonicNs - 3_000_000;
        long systemMinusMonotonicNs = 1_800_000_000_000_025_000L - edgeNs;
        var edges = edgesAt(
                () -> on32BitArm ? (int) (edgeNs / 1_000_000_000 * 1_000_000_000) + edgeNs % 1_000_000_000 : edgeNs);
        String line = read(new GpioPort(
                edges, () -> monotonicNs += 50, () -> ((monotonicNs += 50) + systemMinusMonotonicNs) / 1_000_000));

        assertThat(line).matches("1800000000\\.\\d{9}#1");
        assertThat(Integer.parseInt(line.substring(11, 20))).isCloseTo(25_000, within(150));
    }

    private static GpioPort.Edges edgesAt(LongSupplier stampNs) {
        return new GpioPort.Edges() {
            @Override
            public boolean await(long timeoutNs) {
                return true;
            }

            @Override
            public long stampNs() {
                return stampNs.getAsLong();
            }

            @Override
            public void close() {}
        };
    }
}
