package org.taud.service.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.testing.Made;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Slow;

/** The counts and sizes of {@code docs/journal.md}. */
class JournalFiguresScenarioTest {
    @TempDir
    Path folder;

    private Path day(String table, String ending) {
        return folder.resolve("state/test/journal/" + table + "/2027-03-01" + ending);
    }

    private List<String> rows(String table) throws IOException {
        return Files.readAllLines(day(table, ".csv")).stream()
                .filter(line -> line.startsWith("2027"))
                .toList();
    }

    private static String status(SimulatedStation station, String field) {
        return station.newest("status").get("journal").get(field).asText();
    }

    @Test
    void aJournalThatCannotBeWrittenStopsNothingAndCatchesUp() throws IOException {
        Path obstacle = Made.file(folder.resolve("state/test"), "");
        SimulatedStation station = new SimulatedStation(folder, Configs.MET).run(10);
        assertQuality(station.newest("meteo"), "ok", "[]");
        assertThat(status(station, "state")).isEqualTo("failing");
        assertThat(station.log).filteredOn(line -> line.startsWith("journal")).hasSize(1);

        Files.delete(obstacle);
        assertThat(status(station.run(3), "state")).isEqualTo("ok");
        assertThat(rows("meteo")).hasSize(13);
    }

    @Test
    void upTo2048RowsWaitForTheDiskAndLaterOnesAreCounted() throws IOException {
        Path obstacle = Made.file(folder.resolve("state/test"), "");
        var station = new SimulatedStation(folder, "");
        for (int row = 1; row <= 2050; row++) {
            station.publish("housekeeping", "{\"row\":" + row + "}");
        }
        Files.delete(obstacle);

        assertThat(status(station.run(3), "dropped")).isEqualTo("2");
        assertThat(rows("housekeeping")).hasSize(2048).last().asString().endsWith(",row,2048");
    }

    @Test
    void anOscillatorsStateIsKeptEveryTenSeconds() throws IOException {
        new SimulatedStation(folder, Configs.RUBIDIUM).run(60);

        assertThat(rows("housekeeping"))
                .extracting(row -> row.split(",")[1])
                .hasSize(12)
                .containsOnly("rubidium_temperature_c", "rubidium_locked");
    }

    @Test
    @Slow
    void aDayTakesSixMegabytesForASensorAndNineForAClockAndAQuarterOnceCompressed() throws IOException {
        var station = new SimulatedStation(folder, Configs.MET + Configs.testbed("steer"));
        station.tickMs = 250;
        station.run(86_400).station.finishStoring(0);
        long meteoBytes = Files.size(day("meteo", ".csv"));
        long clockBytes = Files.size(day("clock", ".csv"));
        var later = new SimulatedStation(folder, Configs.MET);
        later.dateErrorMs = Duration.ofDays(2).toMillis();
        later.run(2).station.finishStoring(0);

        assertThat(meteoBytes / 1e6).isCloseTo(6, within(0.5));
        assertThat(clockBytes / 1e6).isCloseTo(9, within(0.5));
        assertThat(Files.size(day("meteo", ".csv.gz"))).isLessThan(meteoBytes / 4);
        assertThat(Files.size(day("clock", ".csv.gz"))).isLessThan(clockBytes / 4);
    }
}
