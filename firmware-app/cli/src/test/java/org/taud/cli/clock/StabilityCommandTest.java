package org.taud.cli.clock;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.testing.Csv;
import org.taud.testing.RealData;

/** {@code clock stability} against NIST's table and Stable32. */
class StabilityCommandTest {
    @TempDir
    Path folder;

    private static Path data(String name) {
        return RealData.file("clock/oscillators/" + name);
    }

    private static Command stability(Object... args) {
        return Command.run(
                Stream.concat(Stream.of("clock", "stability"), Stream.of(args)).toArray());
    }

    @Test
    void meetsNistsTable() throws IOException {
        List<Map<String, String>> published =
                new Command(0, Files.readString(data("nist/published-deviations.csv")), "").rows();
        int compared = 0;
        for (Map<String, String> expected : published) {
            Map<String, String> row = stability(
                            "--type=frequency",
                            "--taus",
                            expected.get("tau_s"),
                            data("nist/" + expected.get("series") + "-frequency.txt"))
                    .rows()
                    .get(0);
            if (row.containsKey(expected.get("statistic"))) {
                compared++;
                assertThat(Csv.number(row, expected.get("statistic")))
                        .isCloseTo(Csv.number(expected, "deviation"), withinPercentage(1e-4));
            }
        }

        assertThat(compared).isGreaterThanOrEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource({"gps-pps,adev oadev mdev tdev hdev ohdev", "caesium,adev oadev mdev tdev hdev ohdev mtie"})
    void meetsStable32(String record, String statistics) throws IOException {
        var tables = new HashMap<String, List<String[]>>();
        for (String statistic : statistics.split(" ")) {
            tables.put(
                    statistic,
                    Files.readAllLines(data(record + "/stable32-" + statistic + ".txt")).stream()
                            .filter(line -> !line.startsWith("#") && !line.isBlank())
                            .map(line -> line.strip().split("\\s+"))
                            .toList());
        }
        String taus = tables.values().stream()
                .flatMap(List::stream)
                .map(cells -> cells[0])
                .distinct()
                .collect(Collectors.joining(","));
        Map<String, Map<String, String>> rows =
                stability("--taus", taus, data(record + "/phase.txt.gz")).rows().stream()
                        .collect(Collectors.toMap(row -> row.get("tau_s"), row -> row));

        var worst = new DoubleSummaryStatistics();
        tables.forEach((statistic, table) -> table.forEach(cells -> worst.accept(Math.abs(
                Csv.number(rows.get(cells[0]), statistic) / Double.parseDouble(cells[cells.length == 4 ? 3 : 5])
                        - 1))));
        System.out.println(record + ": worst difference " + worst);
        assertThat(worst.getMax()).isLessThan(1e-4);
        assertThat(tables.get("oadev"))
                .allMatch(cells -> rows.get(cells[0]).get("terms").equals(cells[2]));
        // Where both find the same noise, the intervals are as wide.
        List<String[]> same = tables.get("mdev").stream()
                .filter(cells -> rows.get(cells[0]).get("noise_alpha").equals(cells[3]))
                .toList();
        assertThat(same)
                .hasSizeGreaterThan(8)
                .allSatisfy(cells -> assertThat(Csv.number(rows.get(cells[0]), "mdev_high")
                                - Csv.number(rows.get(cells[0]), "mdev_low"))
                        .isCloseTo(Double.parseDouble(cells[6]) - Double.parseDouble(cells[4]), withinPercentage(15)));
    }

    @Test
    void readsHertzAndDrawsThePlot() throws IOException {
        Command run = stability(
                "--nominal-hz=10e6",
                "--taus=1,100000",
                "--plot",
                folder.resolve("ocxo.svg"),
                data("ocxo/frequency.txt.gz"));

        assertThat(Csv.number(run.rows().get(0), "oadev")).isCloseTo(7.61e-11, withinPercentage(0.2));
        assertThat(run.rows().get(1)).containsEntry("oadev", "").containsEntry("terms", "0");
        assertThat(Files.readString(folder.resolve("ocxo.svg"))).contains("OADEV", "1e-10");
        assertThat(stability(data("ocxo/frequency.txt.gz")).err()).contains("give --nominal-hz");
    }

    @Test
    void aTablesTimesGiveItsIntervalAndItsGaps() throws IOException {
        String rows = "Time,x_s\n"
                + Stream.of("0:00Z,1", "0:30Z,3", "1:00.004Z,2", "2:00Z,5", "2:30Z,4", "3:00Z,8")
                        .map(row -> "2026-03-01T12:0" + row + "\n")
                        .collect(Collectors.joining());
        Path table = Files.writeString(folder.resolve("table"), rows);
        Path plain = Files.writeString(folder.resolve("plain"), "1\n3\n2\nNaN\n5\n4\n8\n");

        assertThat(stability("--column=x_s", table).out())
                .startsWith("tau_s")
                .isEqualTo(stability("--interval=30", plain).out());
        assertThat(stability("--column=x_s", "--interval=1", table).err())
                .contains("the times are 30 s apart, and --interval is 1");
        assertThat(stability("--column=x_s", Files.writeString(table, rows + "2026-03-01T12:03:00Z,1\n"))
                        .err())
                .contains("line 8: time is not after");
    }

    @Test
    void aTotalUnderATableIsNoValue() throws IOException {
        for (String rows : List.of("time,x_s\n2026-03-01,1\n2026-03-02,2\n", "n,x_s\n7,1\n8,2\n")) {
            Command run = stability("--column=x_s", Files.writeString(folder.resolve("table"), rows + "Total,3\n"));
            assertThat(run.err()).contains("line 4", "\"Total\"");
            assertThat(run.exit()).isEqualTo(1);
        }
    }

    @Test
    void aSeriesAsPeopleSaveItGivesTheSameResult() throws IOException {
        String plain = stability(
                        Files.writeString(folder.resolve("plain"), "1e-9\n2.5e-9\nNaN\n2e-9\n4e-9\n3e-9\n-1e-9\n"))
                .out();
        Path saved = Files.writeString(
                folder.resolve("saved"),
                "Phase (s)\r\n\r\n1E-9\r\n2,5e-9\r\nnan\r\n# warm\r\n 2e-9 # why\r\n4e-9\r\n3e-9\r\n\u22121e-9",
                UTF_16LE);
        Path table = Files.writeString(folder.resolve("table"), "n;error_ns\n0;1\n1;2,5\n2;\n3;2\n4;4\n5;3\n6;-1\n");

        assertThat(stability(saved).out()).isEqualTo(plain);
        assertThat(Csv.number(stability("--column=error_ns", table).rows().get(0), "oadev"))
                .isCloseTo(3e-9 / Math.sqrt(2), withinPercentage(1e-9));
        assertThat(stability(Files.writeString(folder.resolve("two"), "0 1e-9\n1 2e-9\n"))
                        .err())
                .contains("line 1: \"0 1e-9\": expected one number");
    }
}
