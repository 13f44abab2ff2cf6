package org.taud.cli.slr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.files.ilrs.CPF;
import org.orekit.frames.TopocentricFrame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TrackingCoordinates;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.testing.Csv;
import org.taud.testing.LightTime;
import org.taud.testing.NeedsRealData;
import org.taud.testing.Orekit;
import org.taud.testing.RealData;

/** {@code slr predict}, against a plain solution on the positions as Orekit reads them. */
class PredictCommandTest {
    private static final String LAGEOS = "lageos2_cpf_160213_5441.sgf";
    private static final String YARRAGADEE = "-2389009.028,5043332.002,-3078525.462";
    private static final Vector3D STATION = new Vector3D(-2389009.028, 5043332.002, -3078525.462);
    private static final Object[] WEATHER =
            "--pressure 983.7 --temperature 28.25 --humidity 24 --wavelength 532 --centre-of-mass 0.251".split(" ");

    @TempDir
    Path folder;

    private static Command predict(Path cpf, Object from, Object to, Object... more) {
        return Command.run(Stream.concat(
                        Stream.of("slr", "predict", "--cpf", cpf, "--station", YARRAGADEE, "--from", from, "--to", to),
                        Stream.of(more))
                .toArray());
    }

    /** It is overhead at {@link Made#START}. */
    private Path pass(double radiusM) throws IOException {
        return Made.passCpf(folder.resolve("sat.cpf"), STATION, radiusM, Made.START);
    }

    /** What the first row's flight time holds beside the geometric range, one way. */
    private static double correctionsM(Command run) {
        Map<String, String> row = run.rows().get(0);
        return Csv.number(row, "flight_time_s") * LightTime.C_M_PER_S / 2 - Csv.number(row, "range_m");
    }

    private static void assertMeetsThePlainSolutionFromEndToEnd(Path file, double stepS, int minRows) {
        CPF cpf = Orekit.cpf(file);
        List<CPF.CPFCoordinate> table =
                cpf.getSatellites().values().iterator().next().getCoordinates();
        var earth =
                new OneAxisEllipsoid(6378137, 1 / 298.257223563, cpf.getHeader().getRefFrame());
        var horizon = new TopocentricFrame(
                earth, earth.transform(STATION, earth.getBodyFrame(), AbsoluteDate.ARBITRARY_EPOCH), "");
        Command run = predict(
                file,
                table.get(0).getDate().toString(Orekit.UTC),
                table.get(table.size() - 1).getDate().toString(Orekit.UTC),
                "--step",
                stepS);

        assertThat(run.rows()).hasSizeGreaterThanOrEqualTo(minRows);
        for (Map<String, String> row : run.rows()) {
            AbsoluteDate firing = Orekit.date(row.get("time"));
            DoubleFunction<Vector3D> target = afterS -> LightTime.interpolate(table, firing.shiftedBy(afterS));
            double rangeM = LightTime.rangeM(STATION, target);
            TrackingCoordinates seen = horizon.getTrackingCoordinates(
                    target.apply(rangeM / LightTime.C_M_PER_S), earth.getBodyFrame(), firing);
            assertThat(Csv.number(row, "range_m")).isCloseTo(rangeM, within(4e-7));
            assertThat(Csv.number(row, "elevation_deg")).isCloseTo(Math.toDegrees(seen.getElevation()), within(1e-6));
            assertThat(Csv.number(row, "azimuth_deg")).isCloseTo(Math.toDegrees(seen.getAzimuth()), within(1e-5));
            assertThat(row.get("troposphere_m")).isEmpty();
        }
        assertThat(run.err()).contains("in vacuum", "within four steps of an end");
    }

    @ParameterizedTest
    @ValueSource(doubles = {6_870e3, 12_270e3})
    void meetsThePlainSolutionFromEndToEnd(double radiusM) throws IOException {
        assertMeetsThePlainSolutionFromEndToEnd(pass(radiusM), 97.3, 37);
    }

    @ParameterizedTest
    @NeedsRealData
    @ValueSource(
            strings = {
                LAGEOS,
                "41240_cpf_240128_02801.hts",
                "jason3_cpf_180613_16401.cne",
                "lageos1_cpf_180613_16401.hts"
            })
    void meetsThePlainSolutionFromEndToEndOfARealFile(String name) {
        assertMeetsThePlainSolutionFromEndToEnd(RealData.file("slr/" + name), 197.3, 400);
    }

    /** At the zenith, Mendes and Pavlis's formula gives 2.3821 m for this weather, and Shapiro's gives 5.8 mm. */
    @Test
    void aFlightTimeHoldsTroposphereCentreOfMassAndRelativity() throws IOException {
        Command run = predict(pass(12_270e3), Made.START, Made.START, WEATHER);

        assertThat(run.err()).isEmpty();
        assertThat(correctionsM(run)).isCloseTo(2.3821 - 0.251 + 0.0058, within(0.0001));
    }

    @Test
    void belowOneDegreeThereIsNoTroposphereAndNoFlightTime() throws IOException {
        List<Map<String, String>> rows = predict(
                        pass(6_870e3), Made.START.plusSeconds(300), Made.START.plusSeconds(400), WEATHER)
                .rows();

        assertThat(rows)
                .extracting(row -> Csv.number(row, "elevation_deg") < 1)
                .startsWith(false)
                .endsWith(true);
        assertThat(rows)
                .allSatisfy(row -> assertThat(List.of(
                                row.get("troposphere_m").isEmpty(),
                                row.get("flight_time_s").isEmpty()))
                        .containsOnly(Csv.number(row, "elevation_deg") < 1));
    }

    /** The last field but one of H2 says whether the positions are those of the reflectors. */
    @ParameterizedTest
    @CsvSource({
        "H9,H9,--step=1,0.251,in vacuum",
        "H9,H9,--centre-of-mass=0.245,0.245,in vacuum",
        "H5 0.2510,'',--step=1,0,gives no centre of mass offset",
        "1 1 0 0 0 1,1 1 0 0 1 1,--centre-of-mass=0.5,0,follows the reflectors already"
    })
    void theCentreOfMassIsTakenOffOnce(String from, String to, String flag, double offsetM, String message)
            throws IOException {
        Path cpf = pass(12_270e3);
        Command run =
                predict(Files.writeString(cpf, Files.readString(cpf).replace(from, to)), Made.START, Made.START, flag);

        assertThat(correctionsM(run)).isCloseTo(0.0058 - offsetM, within(0.0001));
        assertThat(run.err()).contains(message);
    }

    @Test
    @NeedsRealData
    void realFilesHaveTheirCorrectionsAppliedOnce() {
        String firing = "2016-02-13T13:43:02.4005626Z";
        Command lageos = predict(RealData.file("slr/" + LAGEOS), firing, firing, WEATHER);
        Command withOffset =
                predict(RealData.file("slr/lageos1_cpf_180613_16401.hts"), "2018-06-13T12:00Z", "2018-06-13T12:00Z");
        Command toReflectors = predict(
                RealData.file("slr/41240_cpf_240128_02801.hts"),
                "2024-01-29T12:00Z",
                "2024-01-29T12:00Z",
                "--centre-of-mass=0.5");

        // Shapiro's delay is 5.9 mm for the first, and under 60 mm for the others.
        assertThat(Csv.number(lageos.rows().get(0), "flight_time_s") * LightTime.C_M_PER_S / 2)
                .isCloseTo(5881524.655 + 2.5787 - 0.251 + 0.0059, within(0.0006));
        assertThat(correctionsM(withOffset) + 0.251).isBetween(0.0, 0.06);
        assertThat(correctionsM(toReflectors)).isBetween(0.0, 0.06);
    }

    @Test
    void refusesTimeOutsideTheFile() throws IOException {
        Command run = predict(pass(12_270e3), Made.START, Made.START.plusSeconds(1801));

        assertThat(run.exit()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("runs from 2027-02-28T23:30:00Z to 2027-03-01T00:30:00Z");
    }
}
