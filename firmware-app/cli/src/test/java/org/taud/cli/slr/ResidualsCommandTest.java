package org.taud.cli.slr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.files.ilrs.CRD;
import org.taud.cli.testing.Command;
import org.taud.formats.Line;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.Crd;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.ilrs.Stations;
import org.taud.formats.testing.Made;
import org.taud.models.geodesy.Site;
import org.taud.models.ranging.Predictor;
import org.taud.models.time.Utc;
import org.taud.testing.Csv;
import org.taud.testing.Json;
import org.taud.testing.Orekit;
import org.taud.testing.RealData;

/** {@code slr residuals} on real ILRS data. The expected figures are from an independent computation. */
class ResidualsCommandTest {
    private static final String POINTS = "lageos2_20160214.npt";
    private static final String POSITIONS = "SLRF2014_POS+VEL_2030.0_200428.snx";

    @TempDir
    Path folder;

    private static Command residuals(Path crd, Object... more) {
        return Command.run(Stream.concat(
                        Stream.of(
                                "slr",
                                "residuals",
                                "--cpf=" + RealData.file("slr/lageos2_cpf_160213_5441.sgf"),
                                "--stations=" + RealData.file("slr/" + POSITIONS),
                                "--eccentricities=" + RealData.file("slr/ecc_une.snx"),
                                "--centre-of-mass=0.251",
                                crd),
                        Stream.of(more))
                .toArray());
    }

    private Path changed(String from, String to) throws IOException {
        return Files.writeString(
                folder.resolve("changed.npt"),
                Files.readString(RealData.file("slr/" + POINTS)).replace(from, to));
    }

    private static double rms(List<Map<String, String>> rows, ToDoubleFunction<Map<String, String>> metres) {
        return Math.sqrt(
                rows.stream().mapToDouble(metres).map(m -> m * m).average().orElseThrow());
    }

    private static double gradientM(Map<String, String> row, double gnMm, double geeMm) {
        double azimuth = Math.toRadians(Csv.number(row, "azimuth_deg"));
        double elevation = Math.toRadians(Csv.number(row, "elevation_deg"));
        return (gnMm * Math.cos(azimuth) + geeMm * Math.pow(Math.sin(azimuth), 2))
                / 1000
                / (Math.sin(elevation) * Math.tan(elevation) + 0.0032);
    }

    @Test
    void lageosMeetsItsPrediction() {
        Command run = residuals(RealData.file("slr/" + POINTS));
        List<Map<String, String>> rows = run.rows();

        assertThat(rows).hasSize(51);
        assertThat(rms(rows, row -> Csv.number(row, "residual_m"))).isCloseTo(0.116, within(0.0005));
        assertThat(rms(rows, row -> Csv.number(row, "residual_m") + Csv.number(row, "troposphere_m")))
                .isCloseTo(3.391, within(0.0005));
        Map<String, String> first = rows.get(0);
        assertThat(first).containsEntry("station", "7090").containsEntry("time", "2016-02-13T13:43:02.400562600Z");
        assertThat(Csv.number(first, "azimuth_deg")).isCloseTo(211.7519, within(5e-5));
        assertThat(Csv.number(first, "elevation_deg")).isCloseTo(67.4545, within(5e-5));
        assertThat(Csv.number(first, "range_m")).isCloseTo(5881524.655, within(5e-4));
        assertThat(Csv.number(first, "troposphere_m")).isCloseTo(2.5787, within(5e-5));
        assertThat(Csv.number(first, "residual_m")).isCloseTo(0.174, within(5e-4));
        assertThat(run.err()).contains("line 40: 7090 to lageos2", "outside the CPF", "2 ranges: left out");
    }

    @ParameterizedTest
    @CsvSource({"0 1 0 0 1 0 2 0,2.7527", "0 0 1 0 1 0 2 0,-0.077"})
    void aCorrectionThatTheStationAppliedIsNotAppliedAgain(String flags, double residualM) throws IOException {
        Command run = residuals(changed("46  0 0 0 0 1 0 2 0", "46 " + flags));

        assertThat(Csv.number(run.rows().get(0), "residual_m")).isCloseTo(residualM, within(5e-4));
    }

    @Test
    void aStationWithoutAPositionIsNamedAndTheOthersGoOn() throws IOException {
        Command run = residuals(changed(" 7090 ", " 9998 "));

        assertThat(run.rows()).hasSize(39);
        assertThat(run.err()).contains("has no station 9998");
    }

    /** The ranges are given a north gradient of 2 mm, which only the models with gradients take off again. */
    @Test
    void theComparisonFindsTheModelThatMadeTheRanges() throws IOException {
        Path cpf = Made.cpf(folder.resolve("sat.cpf"), "sat", Made.START, 60, 0);
        Path product = Made.file(
                folder.resolve("pmf.csv"),
                "time,a1,a2,a3,gn_mm,gee_mm\n2027-03-01,0.0012,0.0028,0.06,2,0.5\n2027-03-02,0.0012,0.0028,0.06,2,0.5\n");
        var site = new Site(45, 6, 100);
        String xyz = site.xM() + "," + site.yM() + "," + site.zM();
        var crd = new StringBuilder("H1 CRD 2 2027 3 1 9\nH2 SITE 1234 1 1 4 NET\nH3 sat 1234501 1 1 0 1 1\n"
                + "H4 1 2027 3 1 0 30 0 2027 3 1 4 30 0 0 0 0 0 1 0 2 0\nC0 0 532 std\n20 9000 1000 283.15 50 0\n");
        List<Map<String, String>> shots = Command.run((Object[]) ("slr predict --cpf " + cpf + " --station " + xyz
                                + " --from 2027-03-01T00:30Z --to 2027-03-01T04:30Z"
                                + " --step 600 --pressure 1000 --temperature 10 --humidity 50 --products " + product)
                        .split(" "))
                .rows();
        shots.forEach(row -> crd.append("11 "
                + Duration.between(Made.START, Instant.parse(row.get("time"))).toSeconds() + " "
                + row.get("flight_time_s") + " std 2\n"));
        Path sinex = Made.file(folder.resolve("site.snx"), """
                %%=SNX 2.02
                +SOLUTION/ESTIMATE
                 1 STAX 1234 A 1 10:001:00000 m 2 %s 0
                 2 STAY 1234 A 1 10:001:00000 m 2 %s 0
                 3 STAZ 1234 A 1 10:001:00000 m 2 %s 0
                -SOLUTION/ESTIMATE
                +SITE/ECCENTRICITY
                 1234 A 1 L 00:000:00000 00:000:00000 XYZ 1.0000 0.0000 0.0000
                -SITE/ECCENTRICITY
                %%ENDSNX
                """.formatted(site.xM() - 1, site.yM(), site.zM()));
        Command run = Command.run(
                "slr",
                "residuals",
                "--cpf",
                cpf,
                "--stations",
                sinex,
                "--eccentricities",
                sinex,
                "--relativity",
                "--json",
                "--products",
                product,
                Made.file(folder.resolve("made.npt"), crd + "H8\n"));

        JsonNode low = Json.parse(run.out()).at("/stations/1234/below_15_deg");
        List<Map<String, String>> lowShots = shots.stream()
                .filter(row -> Csv.number(row, "elevation_deg") < 15)
                .toList();
        assertThat(lowShots)
                .hasSizeBetween(3, shots.size() - 1)
                .hasSize(low.get("ranges").asInt());
        assertThat(number(low.get("pmf_both_orders"), "rms_m")).isLessThan(1e-6);
        assertThat(number(low.get("pmf_first_order"), "rms_m"))
                .isCloseTo(rms(lowShots, row -> gradientM(row, 0, 0.5)), within(1e-6));
        assertThat(number(low.get("pmf"), "rms_m"))
                .isCloseTo(rms(lowShots, row -> gradientM(row, 2, 0.5)), within(1e-6));
        // FCULa's a1 is 0.00005 higher than the product's, which maps to less delay.
        assertThat(number(low.get("fcula"), "mean_m")).isGreaterThan(number(low.get("pmf"), "mean_m") + 0.005);
    }

    @Test
    void theComparisonsFiguresAreThoseOfTheTable() {
        List<Map<String, String>> matera = residuals(RealData.file("slr/" + POINTS)).rows().stream()
                .filter(row -> row.get("station").equals("7941"))
                .toList();
        var statistics = new org.hipparchus.stat.descriptive.DescriptiveStatistics();
        var line = new org.hipparchus.stat.regression.SimpleRegression();
        Predictor predictor = Predictor.inVacuum(
                Cpf.read(RealData.file("slr/lageos2_cpf_160213_5441.sgf").toString())
                        .ephemeris(),
                new Site(40.64867, 16.70461, 537),
                0);
        for (Map<String, String> row : matera) {
            double second = Utc.of(Instant.parse(row.get("time"))).secondOfDay();
            statistics.addValue(Csv.number(row, "residual_m"));
            line.addData(
                    predictor.fire(57_431, second + 0.5).rangeM()
                            - predictor.fire(57_431, second - 0.5).rangeM(),
                    Csv.number(row, "residual_m"));
        }
        JsonNode fcula = Json.parse(
                        residuals(RealData.file("slr/" + POINTS), "--json").out())
                .at("/stations/7941/every_elevation/fcula");

        assertThat(number(fcula, "mean_m")).isCloseTo(-0.121, within(5e-4));
        assertThat(number(fcula, "std_m")).isCloseTo(statistics.getStandardDeviation(), within(1e-6));
        assertThat(number(fcula, "fitted_rms_m")).isCloseTo(Math.sqrt(line.getSumSquaredErrors() / 14), within(1e-6));
    }

    @Test
    void thePlotIsSvgWithEveryRangeTwice() throws Exception {
        Path plot = folder.resolve("residuals.svg");
        residuals(RealData.file("slr/" + POINTS), "--plot", plot);

        var svg = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(plot.toFile());
        assertThat(svg.getDocumentElement().getTextContent()).contains("7090", "7119", "7941", "residual (m)");
        assertThat(Files.readString(plot).lines().filter(line -> line.contains("z\" fill")))
                .hasSize(2 * (51 + 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {POINTS, "lageos2_201802.npt.v2C", "lageos1-test.npt", "Rollover.frd", "crd201_all_samples"})
    void everyRealCrdReadsAsOrekitReadsIt(String name) throws IOException {
        var epochs = new ArrayList<Utc>();
        var crd = new Crd(RealData.file("slr/" + name).toString());
        crd.forEachLine(new Crd.Visitor() {
            private CrdPass pass;

            @Override
            public void begin(CrdPass next) {
                pass = next;
            }

            @Override
            public void visit(Line line) {
                if (CrdPass.isRange(line)) {
                    epochs.add(pass.range(line).epoch());
                }
            }
        });
        List<CRD.CRDDataBlock> blocks =
                Orekit.crd(Files.readString(RealData.file("slr/" + name))).getDataBlocks();
        List<CRD.RangeMeasurement> ranges =
                blocks.stream().flatMap(block -> block.getRangeData().stream()).toList();

        assertThat(crd.passes())
                .hasSameSizeAs(blocks)
                .allMatch(pass -> pass.badWeather().isEmpty());
        assertThat(epochs).isNotEmpty().hasSameSizeAs(ranges);
        for (int i = 0; i < epochs.size(); i++) {
            assertThat(Orekit.date(epochs.get(i)).durationFrom(ranges.get(i))).isCloseTo(0, within(1e-9));
        }
    }

    @Test
    void aStationIsItsMarkerAtTheTimePlusItsOffset() {
        var stations = new Stations(
                RealData.file("slr/" + POSITIONS).toString(),
                RealData.file("slr/ecc_une.snx").toString());
        Site yarragadee = stations.telescope("7090", "70900513", Utc.of(57_431, 49_382));
        Utc shared = Utc.of(Instant.parse("1985-04-15T00:00:00Z"));

        assertThat(new double[] {yarragadee.xM(), yarragadee.yM(), yarragadee.zM()})
                .containsExactly(new double[] {-2389009.028, 5043332.002, -3078525.462}, within(5e-4));
        // Three systems stood around one marker at Greenbelt.
        assertThat(stations.telescope("7105", "71050705", shared).heightM()
                        - stations.telescope("7105", "71051206", shared).heightM())
                .isCloseTo(3.169 - 1.465, within(1e-4));
        assertThatThrownBy(() -> stations.telescope("7105", "71059999", shared))
                .hasMessageContaining("no single offset");
    }
}
