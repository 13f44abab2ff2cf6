package org.taud.cli.clock;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.cli.clock.ClockCommands.stability;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.testing.Csv;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;
import org.taud.testing.Slow;

/** The input and the table of {@code clock stability}, and its results against Stable32's. */
class StabilityCommandTest {
    @TempDir
    Path folder;

    private static Path data(String name) {
        return RealData.file("clock/oscillators/" + name);
    }

    private Path series(DoubleStream values) throws IOException {
        return Files.write(
                folder.resolve("series.txt"), values.mapToObj(String::valueOf).toList());
    }

    /** The nine points of NBS Monograph 140, and their deviations at 2 s in NIST SP 1065. */
    @Test
    void eachColumnHoldsItsOwnDeviation() throws IOException {
        Map<String, String> row = stability(
                        "--type=frequency",
                        "--taus=2",
                        series(DoubleStream.of(892, 809, 823, 798, 671, 644, 883, 903, 677)))
                .rows()
                .get(0);

        Map.of(
                        "adev", 115.8082, "oadev", 85.95287, "mdev", 74.78849, "tdev", 86.35831, "hdev", 116.7980,
                        "ohdev", 85.61487)
                .forEach((column, published) ->
                        assertThat(Csv.number(row, column)).isCloseTo(published, withinPercentage(1e-4)));
        assertThat(Csv.number(row, "mtie")).isEqualTo(883 + 903);
        assertThat(row).containsEntry("terms", "6");
    }

    @ParameterizedTest
    @CsvSource({"30,1 2 4,false", "31,1 2 4,true", "32,1 2 4,true", "33,1 2 4 8,true"})
    void octavesGoUpToAQuarterOfTheRecordAndIntervalsNeed31Phases(int phases, String tausS, boolean hasInterval)
            throws IOException {
        List<Map<String, String>> rows =
                stability(series(new Random(1).doubles(phases))).rows();

        assertThat(rows).extracting(row -> row.get("tau_s")).containsExactly(tausS.split(" "));
        assertThat(rows).allMatch(row -> row.get("oadev_low").isEmpty() != hasInterval);
    }

    @Test
    @Slow
    void aSeriesMayHaveTenMillionValues() throws IOException {
        Path file = Files.writeString(folder.resolve("long.txt"), "0\n".repeat(10_000_000));
        assertThat(stability("--taus=1000", file).rows().get(0)).containsEntry("terms", "9998000");

        assertThat(stability(Files.writeString(file, "0\n".repeat(10_000_001))).err())
                .contains("line 10000001: over the limit of 10000000 values");
    }

    @Test
    @NeedsRealData
    void meetsStable32OnRealRecords() throws IOException {
        assertMeetsStable32("gps-pps", "adev oadev mdev tdev hdev ohdev");
        assertMeetsStable32("caesium", "adev oadev mdev tdev hdev ohdev mtie");
        // Stable32's tables of this record agree with each other to 0.2 % only.
        assertThat(Csv.number(
                        stability("--nominal-hz=10e6", "--taus=1", data("ocxo/frequency.txt.gz"))
                                .rows()
                                .get(0),
                        "oadev"))
                .isCloseTo(7.61e-11, withinPercentage(0.2));
    }

    private static void assertMeetsStable32(String record, String statistics) throws IOException {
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
        assertThat(worst.getMax()).isLessThan(4e-5);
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

    /** A frequency that alternates by ±y has an Allan deviation of √2 y at the shortest time. */
    @Test
    void readsHertzAndDrawsThePlot() throws IOException {
        Path hertz = series(IntStream.range(0, 100).mapToDouble(i -> i % 2 == 0 ? 1e7 + 5e-4 : 1e7 - 5e-4));
        Command run = stability("--nominal-hz=10e6", "--taus=1,100000", "--plot", folder.resolve("ocxo.svg"), hertz);

        assertThat(Csv.number(run.rows().get(0), "oadev")).isCloseTo(Math.sqrt(2) * 5e-11, withinPercentage(1e-3));
        assertThat(run.rows().get(1)).containsEntry("oadev", "").containsEntry("terms", "0");
        assertThat(Files.readString(folder.resolve("ocxo.svg"))).contains("OADEV", "1e-10");
        assertThat(stability(hertz).err()).contains("give --nominal-hz");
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
