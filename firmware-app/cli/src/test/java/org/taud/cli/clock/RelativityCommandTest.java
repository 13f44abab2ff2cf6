package org.taud.cli.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.formats.orbit.Sp3;
import org.taud.formats.testing.Orbits;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.orbit.Potential;
import org.taud.models.time.Utc;
import org.taud.testing.Csv;
import org.taud.testing.RealData;

/** {@code clock relativity} on real orbits. The expected figures are from an independent computation. */
class RelativityCommandTest {
    @TempDir
    Path folder;

    private static Command relativity(Object... args) {
        return Command.run(
                Stream.concat(Stream.of("clock", "relativity"), Stream.of(args)).toArray());
    }

    private static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream().mapToDouble(row -> Csv.number(row, name)).toArray();
    }

    private static double worst(double[] one, double[] other) {
        assertThat(one).hasSameSizeAs(other);
        return IntStream.range(0, one.length)
                .mapToDouble(i -> Math.abs(one[i] - other[i]))
                .max()
                .orElseThrow();
    }

    /** Of a fit with a line and both harmonics. */
    private static double amplitude(double[] values, double stepS, double periodS, int harmonic) {
        double[] timesS =
                IntStream.range(0, values.length).mapToDouble(i -> i * stepS).toArray();
        var regression = new org.hipparchus.stat.regression.OLSMultipleLinearRegression();
        regression.newSampleData(
                values,
                Arrays.stream(timesS)
                        .map(timeS -> 2 * Math.PI * timeS / periodS)
                        .mapToObj(u -> new double[] {Math.cos(u), Math.sin(u), Math.cos(2 * u), Math.sin(2 * u), u})
                        .toArray(double[][]::new));
        double[] found = regression.estimateRegressionParameters();
        return Math.hypot(found[2 * harmonic - 1], found[2 * harmonic]);
    }

    @ParameterizedTest
    @CsvSource({
        "grace-c-2021-07-17,L64,true",
        "topex-1997-12-10,L01,true",
        "grace-c-2021-07-17,L64,false",
        "topex-1997-12-10,L01,false"
    })
    void meetsTheVectorsWithAndWithoutVelocities(String name, String satellite, boolean hasVelocities)
            throws IOException {
        Path file = Orbits.changed(
                folder.resolve("orbit.sp3"), name, text -> hasVelocities ? text : text.replaceAll("(?m)^V.*\n", ""));
        List<Map<String, String>> rows =
                relativity("--satellite", satellite, file).rows();
        List<Map<String, String>> expected = Orbits.vectors(name + "-" + satellite);

        assertThat(rows)
                .extracting(row -> row.get("time"))
                .isEqualTo(expected.stream().map(row -> row.get("time")).toList());
        for (String quantity : List.of("offset_ns", "periodic_ns", "conventional_ns")) {
            double worstNs = worst(column(rows, quantity), column(expected, "expected_" + quantity));
            System.out.println(name + " " + hasVelocities + " " + quantity + ": worst difference " + worstNs);
            assertThat(worstNs).isLessThan(hasVelocities ? 1e-5 : 1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "grace-a-2010-07-27,10,-23.77,1.75,0.275,0.820",
        "grace-c-2021-07-17,30,-23.39,2.31,0.273,0.815",
        "sentinel-3a-2018-12-24,60,-19.79,1.34,0.248,0.745",
        "topex-1997-12-10,60,-14.26,0.12,0.191,0.572"
    })
    void aLowOrbitGivesItsKnownFigures(
            String name, double stepS, double usPerDay, double onceNs, double twiceNs, double errorNs) {
        List<Map<String, String>> rows = relativity(Orbits.real(name)).rows();
        double periodS = new OrbitingClock(
                        Sp3.read(Orbits.real(name).toString(), Optional.empty()).orbit(), Potential.J2)
                .periodS();
        double[] periodic = column(rows, "periodic_ns");
        double[] conventional = column(rows, "conventional_ns");
        Arrays.setAll(conventional, i -> conventional[i] - periodic[i]);

        assertThat(Arrays.stream(column(rows, "rate")).average().orElseThrow() * 86_400e6)
                .isCloseTo(usPerDay, within(0.005));
        assertThat(amplitude(periodic, stepS, periodS, 1)).isCloseTo(onceNs, within(0.01));
        assertThat(amplitude(periodic, stepS, periodS, 2)).isCloseTo(twiceNs, within(0.002));
        assertThat(amplitude(conventional, stepS, periodS, 2)).isCloseTo(errorNs, within(0.002));
    }

    @Test
    void navigationSatellitesGiveTheirKnownFigures() {
        for (int number = 1; number <= 32; number++) {
            double[] offsetsNs = column(
                    relativity("--satellite", number, Orbits.real("gps-nga-2025-07-04"))
                            .rows(),
                    "offset_ns");
            assertThat(offsetsNs[95] * 1e-9 / (95 * 900)).isCloseTo(4.4646e-10, within(1e-13));
        }
        List<Map<String, String>> e14 = relativity("--satellite", "e14", Orbits.real("gnss-code-2023-02-19"))
                .rows();

        assertThat(amplitude(column(e14, "conventional_ns"), 300, 46_569, 1)).isCloseTo(380, within(6.0));
        assertThat(Arrays.stream(column(e14, "rate")).average().orElseThrow()).isCloseTo(4.64e-10, within(1e-12));
        assertThat(relativity(Orbits.real("swarm-a-2022-01-01")).rows()).hasSize(181);
    }

    @ParameterizedTest
    @CsvSource({"offset_ns,23", "periodic_ns,14"})
    void aGravityFieldAddsWhatJ2Leaves(String quantity, double ps) {
        Path orbit = Orbits.real("grace-a-2010-07-27");
        Command full =
                relativity("--gravity", RealData.file("clock/gravity/egm2008-degree70.gfc.gz"), "--degree=70", orbit);

        assertThat(1000
                        * worst(
                                column(full.rows(), quantity),
                                column(relativity(orbit).rows(), quantity)))
                .isCloseTo(ps, within(0.5));
    }

    private Command withHole(int epochs, boolean hasVelocities) throws IOException {
        int[] seen = {0};
        return relativity(Orbits.changed(
                folder.resolve("hole.sp3"),
                Orbits.GRACE_2021,
                text -> Pattern.compile("(?m)^PL64.{42}")
                        .matcher(hasVelocities ? text : text.replaceAll("(?m)^V.*\n", ""))
                        .replaceAll(line -> ++seen[0] > 100 && seen[0] <= 100 + epochs
                                ? "PL64" + "      0.000000".repeat(3)
                                : "$0")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aShortHoleIsBridgedAndALongOneNamed(boolean hasVelocities) throws IOException {
        List<Map<String, String>> bridged = withHole(17, hasVelocities).rows();
        assertThat(bridged).hasSize(2880 - 17);
        assertThat(Csv.number(bridged.get(2862), "offset_ns"))
                .isCloseTo(
                        Csv.number(Orbits.vectors("grace-c-2021-07-17-L64").get(2879), "expected_offset_ns"),
                        within(1e-3));

        Command refused = withHole(40, hasVelocities);
        assertThat(refused.exit()).isOne();
        assertThat(refused.err()).contains("hole of 1230 s, from 2021-07-17T00:49:30 to 2021-07-17T01:10:00");
    }

    @Test
    void utcLabelsAcrossALeapSecondGiveTheSameOffsets() throws IOException {
        Instant start = Instant.parse("2016-12-31T12:00:00Z");
        int[] epoch = {0};
        Path file = Orbits.changed(
                folder.resolve("utc.sp3"),
                Orbits.GRACE_2021,
                text -> Pattern.compile("(?m)^\\* .*")
                        .matcher(text.replaceFirst("cc GPS", "cc UTC"))
                        .replaceAll(line -> "*  "
                                + Utc.of(start)
                                        .plusNanos(30_000_000_000L * epoch[0]++)
                                        .toString()
                                        .replaceAll("[-T:Z]", " ")));

        assertThat(worst(
                        column(relativity(file).rows(), "offset_ns"),
                        column(Orbits.vectors("grace-c-2021-07-17-L64"), "expected_offset_ns")))
                .isLessThan(1e-5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EOF||the file is cut short",
                "#cV|#xV|line 1: not SP3",
                "cc GPS|cc XYZ|the time system is",
                "PL64   5598.608819|PL64   5598.6O8819|x is \"5598.6O8819\"",
                "PL64   5598.608819|PL64   5588.608819|is off its orbit",
                "0  0 30.00000000|0  0  0.00000000|the epoch is not after"
            })
    void aDamagedFileIsRefusedByLine(String from, String to, String message) throws IOException {
        Command run = relativity(Orbits.changed(
                folder.resolve("bad.sp3"), Orbits.GRACE_2021, text -> text.replace(from, to == null ? "" : to)));

        assertThat(run.err()).contains("bad.sp3, line ", message);
    }

    @Test
    void anUnknownSatelliteGetsTheList() {
        assertThat(relativity("--satellite=G33", Orbits.real("gps-nga-2025-07-04"))
                        .err())
                .contains("no satellite \"G33\"", "G01, G02", "G32");
        assertThat(relativity(Orbits.real("gnss-code-2023-02-19")).err()).contains("say which satellite", "E14");
    }
}
