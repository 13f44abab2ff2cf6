package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.testing.Made;
import org.taud.service.journal.JournalReader;
import org.taud.service.journal.JournalTable;
import org.taud.testing.Configs;
import org.taud.tests.rig.Audited;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;

/** SIGKILL at random moments, also while past days are being compressed. {@code tests/release} makes it 100 times. */
class KillTest {
    private static final int ROWS_A_DAY = 40_000;

    private static void addPastDay(Path table, int number) throws IOException {
        Instant start = Instant.parse("2020-01-01T00:00:00Z").plus(Duration.ofDays(number));
        Made.file(
                table.resolve(start.toString().substring(0, 10) + ".csv"),
                IntStream.range(0, ROWS_A_DAY)
                        .mapToObj(second -> start.plusSeconds(second) + ",battery_v," + Math.sin(second) + "\n")
                        .collect(Collectors.joining("", "# taud journal, format 1\ntime,name,value\n", "")));
    }

    @Test
    void aKillLosesAtMostTheLastSecond(@TempDir Path folder) throws Exception {
        int kills = Integer.getInteger("taud.kills", 3);
        var random = new Random(8);
        try (var station = new Audited(folder)) {
            station.plugIn();
            station.lab.mosquitto();
            Client client = station.client();
            Path config = station.config("");
            Path journal = folder.resolve("state/test/journal");
            var promised = new ArrayList<Instant>();
            for (int kill = 0; kill < kills; kill++) {
                addPastDay(journal.resolve("housekeeping"), kill);
                Process taud = station.run(config);
                if (kill % 4 != 1) { // else while it starts
                    station.assertWorks(client, 30);
                }
                Thread.sleep(kill == 0 ? 2500 : random.nextInt(2500));
                Instant killed = Instant.now();
                taud.destroyForcibly().waitFor();
                Audited.readings(client).stream()
                        .filter(time -> time.isBefore(killed.minusSeconds(1)))
                        .forEach(promised::add);
            }
            Audited.assertHolds(station.journalled(config), promised);
            var rows = new AtomicLong();
            new JournalReader(journal, Assertions::fail)
                    .read(JournalTable.HOUSEKEEPING, 0, System.currentTimeMillis(), row -> rows.incrementAndGet());
            assertThat(rows).hasValue((long) kills * ROWS_A_DAY);
            assertThat(journal.resolve("housekeeping/2020-01-01.csv.gz")).exists();
            System.out.println(
                    kills + " kills: all " + promised.size() + " readings that were a second old are in the journal");
        }
    }

    @Test
    void aSecondTaudGetsTheJournalOnlyWhenTheFirstHasGone(@TempDir Path folder) throws Exception {
        try (var station = new Audited(folder)) {
            Lab lab = station.lab;
            station.plugIn();
            lab.mosquitto();
            Process first = station.run(station.config(""));
            station.assertWorks(station.client(), 30);
            Lab.await("a journal", 30, () -> Files.exists(folder.resolve("state/test/journal/meteo")));

            String second = Configs.STATION.replace("\"test\"", "\"second\"")
                    + "state_dir = \"state/test\"\n[mqtt]\nurl = \"" + lab.url() + "\"\n";
            Client client = lab.client("second");
            station.run(Files.writeString(folder.resolve("second.toml"), second));
            client.next("status");
            client.publish("housekeeping", "{\"battery_v\":28}");
            assertThat(client.await("status", Audited.at("/journal/state", "failing"))
                            .at("/journal/problem")
                            .asText())
                    .contains("another taud is writing there");

            first.destroyForcibly();
            client.await("status", Audited.at("/journal/state", "ok"));
        }
    }
}
