package org.taud.cli.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.Json;
import org.taud.testing.Orekit;
import org.taud.testing.Slow;

/** The flags, files and messages of {@code vlbi calibrate}, on a simulated experiment, which comes with its truth and with an independent solution. */
class VlbiCalibrateTest {
    private static final Path SET = Checkout.vectors("delta-vlbi");

    @TempDir
    Path folder;

    private Command run;

    private static String key(Map<String, String> row) {
        return row.get("time") + row.get("station1") + row.get("station2");
    }

    private static List<String> observations() throws IOException {
        return new ArrayList<>(Files.readAllLines(SET.resolve("observations.csv")));
    }

    private List<Map<String, String>> calibrate(List<String> lines, String... flags) throws IOException {
        Path out = folder.resolve("out.csv");
        run = Command.run(Stream.concat(
                        Stream.of(
                                "vlbi",
                                "calibrate",
                                "--json",
                                "--stations",
                                SET.resolve("stations.csv"),
                                "--output",
                                out,
                                Files.write(folder.resolve("in.csv"), lines)),
                        Stream.of(flags))
                .toArray());
        return Csv.read(out);
    }

    /** Against the sum of some columns of another table. */
    private static double[] errorsPs(List<Map<String, String>> rows, Path file, String... columns) throws IOException {
        Map<String, Double> expectedNs = Csv.read(file).stream()
                .collect(Collectors.toMap(
                        VlbiCalibrateTest::key,
                        row -> Stream.of(columns)
                                .mapToDouble(column -> Csv.number(row, column))
                                .sum()));
        return rows.stream()
                .mapToDouble(row -> 1000 * Math.abs(Csv.number(row, "calibrated_ns") - expectedNs.get(key(row))))
                .toArray();
    }

    private static double rmsErrorPs(List<Map<String, String>> rows, Path set) throws IOException {
        return Math.sqrt(Arrays.stream(errorsPs(rows, set.resolve("truth.csv"), "geometry_ns", "noise_ns"))
                .map(ps -> ps * ps)
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"batch,paper_ns", "causal,kalman_ns"})
    void meetsTheIndependentSolutionInAnyOrderOfRows(String method, String column) throws IOException {
        List<String> lines = observations();
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        List<Map<String, String>> rows = calibrate(
                lines, "--method", method, "--plot", folder.resolve("plot.svg").toString());
        double worstPs = Arrays.stream(errorsPs(rows, SET.resolve("calibrated.csv"), column))
                .max()
                .orElseThrow();
        JsonNode found = Json.parse(run.out());

        assertThat(run.err()).isEmpty();
        assertThat(rows).hasSize(180);
        assertThat(worstPs).isLessThan(0.001);
        assertThat(found.get("offset_east_nrad").asDouble())
                .isCloseTo(
                        -10.102, within(2 * found.get("offset_east_sigma_nrad").asDouble()));
        assertThat(found.get("offset_north_nrad").asDouble())
                .isCloseTo(
                        30.319, within(2 * found.get("offset_north_sigma_nrad").asDouble()));
        assertThat(folder.resolve("plot.svg")).content().contains("KASHIMA to TSUKUBA");
    }

    @ParameterizedTest
    @CsvSource({"18,paper", "6,tight_6", "36,loose_36"})
    void findsTheOffsetUnderEachConstraint(String rateSigma, String name) throws IOException {
        calibrate(observations(), "--rate-sigma-ps-per-h", rateSigma);
        Map<String, String> expected = Csv.read(SET.resolve("solution.csv")).stream()
                .filter(row -> row.get("method").equals(name))
                .findFirst()
                .orElseThrow();

        for (String field : List.of("offset_east_nrad", "offset_north_nrad", "postfit_rms_ps")) {
            assertThat(Json.parse(run.out()).get(field).asDouble())
                    .isCloseTo(Csv.number(expected, field), within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"batch,25", "causal,50"})
    void anOutlierIsNamedAndLeftOut(String method, double maxPs) throws IOException {
        List<String> lines = observations();
        String[] cells = lines.get(121).split(",");
        assertThat(cells[4]).isEqualTo("reference");
        cells[5] = "" + (Double.parseDouble(cells[5]) + 2);
        lines.set(121, String.join(",", cells));

        assertThat(rmsErrorPs(calibrate(lines, "--method", method), SET)).isLessThan(maxPs);
        assertThat(run.err()).contains("line 122: an outlier").containsOnlyOnce("outlier");
    }

    /** One baseline, with a reference every six minutes. The marked ones lie 5 ns too high or too low, in turn. */
    private static List<String> oneBaseline(int references, IntPredicate isOutlier) throws IOException {
        var lines = new ArrayList<>(observations().subList(0, 1));
        Instant start = Instant.parse("2005-11-19T00:00:00Z");
        String row = "%s,KASHIMA,TSUKUBA,%s,%s,0.02,45,45,1000,1000";
        for (int i = 0; i < references; i++) {
            lines.add(row.formatted(
                    start.plusSeconds(360L * i), "Q,reference", isOutlier.test(i) ? 5 - 10 * (i % 2) : 0));
        }
        lines.add(row.formatted(start.plusSeconds(360L * references), "PROBE,target", 0));
        return lines;
    }

    @ParameterizedTest
    @CsvSource({"4,0,too few references: 4", "5,0,", "20,5,", "20,6,over a quarter of its references are outliers"})
    void aBaselineNeedsFiveReferencesOfWhichAtMostAQuarterAreOutliers(int references, int outliers, String refusal)
            throws IOException {
        List<Map<String, String>> rows =
                calibrate(oneBaseline(references, i -> i % 3 == 2 && i / 3 < outliers), "--method", "causal");

        assertThat(rows.get(0).get("calibrated_ns").isEmpty()).as(run.err()).isEqualTo(refusal != null);
        assertThat(run.err()).contains(refusal == null ? "there is no offset" : refusal);
    }

    @Test
    void theFlagsHaveTheDefaultsInTheManual() throws IOException {
        List<Map<String, String>> byDefault = calibrate(observations());

        assertThat(calibrate(
                        observations(),
                        "--method=batch",
                        "--segment-minutes=30",
                        "--rate-sigma-ps-per-h=18",
                        "--zenith-sigma-ns=1"))
                .isEqualTo(byDefault);
        assertThat(calibrate(observations(), "--segment-minutes=20")).isNotEqualTo(byDefault);
        assertThat(calibrate(observations(), "--zenith-sigma-ns=2")).isNotEqualTo(byDefault);
        calibrate(observations(), "--segment-minutes=1");
        assertThat(run.err()).contains("over the limit of 200 segments");
    }

    @Test
    @Slow
    void refusesOverAHundredThousandRows() throws IOException {
        Path table = Files.write(folder.resolve("in.csv"), oneBaseline(100_000, i -> false));

        assertThat(Command.run("vlbi", "calibrate", "--stations", SET.resolve("stations.csv"), table)
                        .err())
                .contains("line 100002: over the limit of 100000 rows");
    }

    @Test
    void takesTheIonosphereOffWhenItIsGiven() throws IOException {
        Path set = SET.resolve("ionosphere");
        List<String> lines = new ArrayList<>(Files.readAllLines(set.resolve("observations.csv")));
        assertThat(rmsErrorPs(calibrate(lines), set)).isGreaterThan(100);
        List<String> truth = Files.readAllLines(set.resolve("truth.csv"));
        IntStream.range(0, lines.size())
                .forEach(i -> lines.set(i, lines.get(i) + "," + truth.get(i).split(",")[6]));

        assertThat(rmsErrorPs(calibrate(lines), set)).isLessThan(25);
    }

    @Test
    void tooLittleGivesAMessageInPlaceOfANumber() throws IOException {
        assertThat(calibrate(observations().subList(0, 13)))
                .hasSize(6)
                .allMatch(row -> row.get("calibrated_ns").isEmpty());
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("too few references");

        calibrate(observations().stream()
                .filter(line -> line.matches("time.*|.*KASHIMA,TSUKUBA.*"))
                .toList());
        assertThat(run.err()).contains("it takes two baselines");
        assertThat(Json.parse(run.out()).get("offset_east_nrad").isNull()).isTrue();
    }

    @Test
    void orekitReadsTheWholeDelaysFromTheTdm() throws IOException {
        Path tdm = folder.resolve("out.tdm");
        calibrate(observations());
        calibrate(observations(), "--tdm", tdm.toString());
        assertThat(run.err()).contains("no column delay_ns");
        assertThat(tdm).doesNotExist();

        List<String> lines = observations();
        IntStream.range(0, lines.size())
                .forEach(i -> lines.set(i, lines.get(i) + "," + (i == 0 ? "delay_ns" : -1_234_567.125 + i)));
        Map<String, Double> expectedNs = calibrate(lines, "--tdm", tdm.toString()).stream()
                .collect(Collectors.toMap(
                        VlbiCalibrateTest::key, row -> Csv.number(row, "delay_ns") + Csv.number(row, "calibrated_ns")));

        var segments = Orekit.tdm(tdm).getSegments();
        assertThat(segments).hasSize(3).allSatisfy(segment -> {
            Map<Integer, String> names = segment.getMetadata().getParticipants();
            assertThat(names.get(1)).isEqualTo("HAYABUSA");
            assertThat(segment.getData().getObservations()).hasSize(60).allSatisfy(point -> {
                assertThat(point.getType()).hasToString("DOR");
                assertThat(1e9 * point.getMeasurement())
                        .isCloseTo(
                                expectedNs.get(
                                        point.getEpoch().toDate(Orekit.UTC).toInstant() + names.get(2) + names.get(3)),
                                within(1e-6));
            });
        });
    }
}
