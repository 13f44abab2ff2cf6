package org.taud.tests.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.cli.testing.Command;
import org.taud.service.config.ConfigReader;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Csv;
import org.taud.testing.Json;

/** What a release stored opens whole. The expected values are what that release read from its own files. */
class StoredFormatsTest {
    private static final List<String> TABLES = List.of("meteo", "clock", "housekeeping");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void theJournalGivesEveryRowAndCell(Release release) throws IOException {
        for (String table : TABLES) {
            assertBeginsAsReleased(release, table, release.file("station/station.toml"));
        }
    }

    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void aStationGoesOnFromTheJournalAndTheSavedFrequency(Release release) throws IOException {
        copy(release.file("station"), folder.resolve("station"));
        Path config = folder.resolve("station/station.toml");
        double saved = release.lines("station/state/clock.toml").stream()
                .filter(line -> line.startsWith("free_frequency"))
                .mapToDouble(line -> Double.parseDouble(line.split("=")[1]))
                .sum();

        var station = new SimulatedStation(ConfigReader.read(config.toString()));
        // Without readings, the loop can only steer by the saved frequency. A PRS10 is set in steps of 1e-12.
        station.garble("counter", text -> "").run(70);

        assertThat(station.world.steer()).isCloseTo(-saved, within(0.5e-12));
        assertThat(station.log).noneMatch(line -> line.contains("clock.toml") || line.contains("journal"));
        for (String table : TABLES) {
            assertBeginsAsReleased(release, table, config);
        }
    }

    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void theRecordingGivesEveryReading(Release release) throws IOException {
        List<JsonNode> released =
                release.lines("read/met.jsonl").stream().map(Json::parse).toList();

        Command decode = Command.run("decode", "--model", "paroscientific-met", release.file("station/met.rec"));

        assertThat(decode.records("meteo"))
                .isNotEmpty()
                .zipSatisfy(
                        released,
                        (today, then) -> assertThat(today.properties()).containsAll(then.properties()));
    }

    private static void assertBeginsAsReleased(Release release, String table, Path config) throws IOException {
        List<Map<String, String>> released = Csv.read(release.file("read/" + table + ".csv"));
        Command export = Command.run("export", table, "--config", config);

        assertThat(export.exit()).as(export.err()).isZero();
        assertThat(export.rows().stream().limit(released.size()))
                .isNotEmpty()
                .zipSatisfy(released, (today, then) -> assertThat(today).containsAllEntriesOf(then));
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
