package org.taud.hal.recording;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.hal.Model;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Options;
import org.taud.hal.port.Port;
import org.taud.hal.reading.CountingSink;

class RecorderTest {
    @TempDir
    Path folder;

    private final List<String> reports = new CopyOnWriteArrayList<>();

    private void record(Path file, String text) throws IOException {
        try (var recorder = new Recorder(file, 200, reports::add)) {
            recorder.tap(new Port() {
                        @Override
                        public int read(byte[] into) {
                            return ByteBuffer.wrap(into)
                                    .put(text.getBytes(US_ASCII))
                                    .position();
                        }

                        @Override
                        public void write(byte[] bytes, int length) {}

                        @Override
                        public void close() {}
                    })
                    .read(new byte[99]);
        }
    }

    private static int readings(Path file) throws IOException {
        var tally = new CountingSink();
        try (var in = new BufferedInputStream(Files.newInputStream(file))) {
            assertThat(Playback.isRecording(in)).isTrue();
            new Playback(
                            () -> Model.VAISALA_WXT.driver(new DriverSetup(tally, 0, null, Options.none())),
                            tally,
                            ns -> ns)
                    .play(in);
        }
        return tally.readings();
    }

    @Test
    void addsToATornFileAndThenSetsItAside() throws IOException {
        Path file = folder.resolve("met.rec");
        record(file, "0R2,Pa=959.7H\r\n");
        Files.writeString(file, "2026-03-01T12:0", StandardOpenOption.APPEND);
        record(file, "0R2,Pa=959.8H\r\n");
        record(file, "0R2,Pa=959.9H\r\n");

        assertThat(readings(folder.resolve("met.rec.1"))).isEqualTo(2);
        assertThat(readings(file)).isEqualTo(1);
        assertThat(reports).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"99999999,false", "100000000,true"})
    void setsAFileAsideAtAHundredMegabytes(long bytes, boolean isSetAside) throws IOException {
        Path file = Files.writeString(folder.resolve("met.rec"), "# taud recording, format 1\n");
        try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(bytes);
        }
        new Recorder(file, reports::add).close();

        assertThat(Files.size(file)).isNotEqualTo(bytes);
        assertThat(Files.exists(folder.resolve("met.rec.1"))).isEqualTo(isSetAside);
    }

    @Test
    void leavesAnyOtherFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("station.toml"), "[station]\n");
        record(file, "x");

        assertThat(file).hasContent("[station]\n");
        assertThat(reports).singleElement().asString().contains("something other than a recording");
    }

    @Test
    void readsFormat1AndRefusesALaterOne() throws IOException {
        String text =
                "# taud recording, format 1\n2026-03-01T12:00:00.000000Z opened\n2026-03-01T12:00:00.100000Z sent 3052320d0a\n"
                        + "2026-03-01T12:00:00.125000Z 3052322c50613d\n2026-03-01T12:00:00.130000Z 3935392e37480d0a\n";

        assertThat(readings(Files.writeString(folder.resolve("1"), text))).isEqualTo(1);
        assertThatThrownBy(() -> readings(Files.writeString(folder.resolve("2"), text.replace("format 1", "format 2"))))
                .hasMessageContaining("later format");
    }
}
