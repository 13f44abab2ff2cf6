package org.taud.service.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.formats.testing.Made;
import org.taud.service.testing.SimulatedStation;

/** The journal over days, and what a crash or a wrong date can leave in it. */
class ArchiveScenarioTest {
    private static final String HEADING = "# taud journal, format 1\ntime,name,value\n";

    @TempDir
    Path folder;

    private Path file(String name) {
        return folder.resolve("state/test/journal/housekeeping/" + name);
    }

    private void day(String name, int value) throws IOException {
        Made.file(file(name), "");
        try (OutputStream plain = Files.newOutputStream(file(name));
                OutputStream out = name.contains(".gz") ? new GZIPOutputStream(plain) : plain) {
            out.write((HEADING + name.substring(0, 10) + "T00:00:00.000Z,v," + value + "\n").getBytes(UTF_8));
        }
    }

    private SimulatedStation run(String tables, long dateErrorDays) throws IOException {
        var station = new SimulatedStation(folder, tables);
        station.dateErrorMs = Duration.ofDays(dateErrorDays).toMillis();
        station.publish("housekeeping", "{\"v\":99}").run(2).station.finishStoring(0);
        return station;
    }

    private List<Integer> values() {
        var values = new ArrayList<Integer>();
        new JournalReader(folder.resolve("state/test/journal"), damage -> {})
                .read(
                        JournalTable.HOUSEKEEPING,
                        0,
                        4_000_000_000_000L,
                        row -> values.add((int) HousekeepingRecord.of(row).value()));
        return values;
    }

    private String[] names() {
        return file("").toFile().list();
    }

    @Test
    void everyStageOfACompressionReadsAlikeAndIsFinished() throws IOException {
        day("2001-01-01.csv", 1);
        day("2027-02-02.csv", 2);
        Files.writeString(file("2027-02-02.csv.gz.new"), "half a draft");
        day("2027-02-03.csv.gz.new", 3);
        day("2027-02-04.csv.gz", 4);
        day("2027-02-04.csv", 5);
        Files.writeString(file("2027-02-04.csv"), "2027-02-04T00:00:01.000Z,v,1", StandardOpenOption.APPEND);
        day("2027-02-28.csv", 6);
        assertThat(values()).containsExactly(1, 2, 3, 4, 5, 6);

        run("", 0);
        assertThat(values()).containsExactly(1, 2, 3, 4, 5, 6, 99);
        assertThat(names())
                .containsExactlyInAnyOrder(
                        "2001-01-01.csv.gz",
                        "2027-02-02.csv.gz",
                        "2027-02-03.csv.gz",
                        "2027-02-04.csv.gz",
                        "2027-02-28.csv",
                        "2027-03-01.csv");
    }

    @Test
    void aDateThatGoesBackAddsToADayThatWasHalfCompressed() throws IOException {
        day("2027-02-01.csv.gz.new", 1);
        run("", -28);
        assertThat(values()).containsExactly(1, 99);
    }

    @Test
    void aRetentionKeepsItsDaysEvenWhenTheDateIsYearsOff() throws IOException {
        for (int day = 24; day <= 28; day++) {
            day("2027-02-" + day + ".csv", day);
        }
        Files.writeString(file("notes.txt"), "the user's own");
        run("[journal]\nkeep_days = 3\n", 4000);
        assertThat(values()).containsExactly(26, 27, 28, 99);
        run("[journal]\nkeep_days = 3\n", -9000);
        assertThat(values()).containsExactly(99, 26, 27, 28, 99);
        assertThat(file("notes.txt")).exists();
    }

    /** A file system may have stored a file's new length, and not its bytes. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4096, 300_000})
    void zerosLeftByAPowerCutCostOnlyThemselves(int zeros) throws IOException {
        day("2027-03-01.csv", 1);
        Files.write(file("2027-03-01.csv"), new byte[zeros], StandardOpenOption.APPEND);
        assertThat(values()).containsExactly(1);
        run("", 0);
        assertThat(values()).containsExactly(1, 99);
    }

    @Test
    void aHeadingThatWasCutShortIsWrittenAgain() throws IOException {
        Made.file(file("2027-03-01.csv"), HEADING.substring(0, 30));
        run("", 0);
        assertThat(Files.readString(file("2027-03-01.csv"))).startsWith(HEADING + "2027");
    }
}
