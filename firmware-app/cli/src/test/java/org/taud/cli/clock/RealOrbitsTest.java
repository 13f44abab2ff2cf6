package org.taud.cli.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.taud.cli.clock.ClockCommands.column;
import static org.taud.cli.clock.ClockCommands.relativity;
import static org.taud.cli.clock.ClockCommands.worstPs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.orbit.Sp3;
import org.taud.formats.testing.Orbits;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.orbit.Potential;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;

/** {@code clock relativity} on real orbits. The expected figures are from an independent computation. */
class RealOrbitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "grace-c-2021-07-17,L64,true,0.001,0.001",
        "topex-1997-12-10,L01,true,0.001,0.001",
        "grace-c-2021-07-17,L64,false,0.03,0.4",
        "topex-1997-12-10,L01,false,0.03,0.4"
    })
    @NeedsRealData
    void meetsTheVectorsWithAndWithoutVelocities(
            String name, String satellite, boolean hasVelocities, double offsetPs, double conventionalPs)
            throws IOException {
        String sp3 = Orbits.realText(name);
        Path file = Files.writeString(folder.resolve("orbit.sp3"), hasVelocities ? sp3 : Orbits.withoutVelocities(sp3));
        List<Map<String, String>> rows =
                relativity("--satellite", satellite, file).rows();
        List<Map<String, String>> expected = Orbits.vectors(name + "-" + satellite);

        assertThat(rows)
                .extracting(row -> row.get("time"))
                .isEqualTo(expected.stream().map(row -> row.get("time")).toList());
        Map.of("offset_ns", offsetPs, "periodic_ns", offsetPs, "conventional_ns", conventionalPs)
                .forEach((quantity, maxPs) -> assertThat(
                                worstPs(column(rows, quantity), column(expected, "expected_" + quantity)))
                        .as(quantity)
                        .isLessThan(maxPs));
    }

    @Test
    @NeedsRealData
    void realOrbitsGiveTheirKnownFigures() {
        assertAll(
                () -> assertLowOrbit("grace-a-2010-07-27", 10, -23.77, 1.75, 0.275, 0.820),
                () -> assertLowOrbit("grace-c-2021-07-17", 30, -23.39, 2.31, 0.273, 0.815),
                () -> assertLowOrbit("sentinel-3a-2018-12-24", 60, -19.79, 1.34, 0.248, 0.745),
                () -> assertLowOrbit("topex-1997-12-10", 60, -14.26, 0.12, 0.191, 0.572),
                () -> assertThat(relativity(Orbits.real("swarm-a-2022-01-01")).rows())
                        .hasSize(181),
                RealOrbitsTest::assertNavigationSatellites,
                RealOrbitsTest::assertWhatEgm2008Adds);
    }

    private static void assertLowOrbit(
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

    private static void assertNavigationSatellites() {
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
        assertThat(relativity("--satellite=G33", Orbits.real("gps-nga-2025-07-04"))
                        .err())
                .contains("no satellite \"G33\"", "G01, G02", "G32");
        assertThat(relativity(Orbits.real("gnss-code-2023-02-19")).err()).contains("say which satellite", "E14");
    }

    private static void assertWhatEgm2008Adds() {
        Path orbit = Orbits.real("grace-a-2010-07-27");
        Path field = RealData.file("clock/gravity/egm2008-degree70.gfc.gz");
        List<Map<String, String>> j2 = relativity(orbit).rows();
        List<Map<String, String>> degree4 =
                relativity("--gravity", field, "--degree=4", orbit).rows();
        List<Map<String, String>> full =
                relativity("--gravity", field, "--degree=70", orbit).rows();

        assertThat(worstPs(column(full, "offset_ns"), column(j2, "offset_ns"))).isCloseTo(23, within(0.5));
        assertThat(worstPs(column(full, "periodic_ns"), column(j2, "periodic_ns")))
                .isCloseTo(14, within(0.5));
        assertThat(worstPs(column(full, "periodic_ns"), column(degree4, "periodic_ns")))
                .isBetween(1.0, 2.0);
    }

    /** Of a fit with a line and both harmonics. */
    private static double amplitude(double[] values, double stepS, double periodS, int harmonic) {
        double[] timesS =
                IntStream.range(0, values.length).mapToDouble(i -> i * stepS).toArray();
        var regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                values,
                Arrays.stream(timesS)
                        .map(timeS -> 2 * Math.PI * timeS / periodS)
                        .mapToObj(u -> new double[] {Math.cos(u), Math.sin(u), Math.cos(2 * u), Math.sin(2 * u), u})
                        .toArray(double[][]::new));
        double[] found = regression.estimateRegressionParameters();
        return Math.hypot(found[2 * harmonic - 1], found[2 * harmonic]);
    }
}
