package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.json.PackageVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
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
import org.taud.service.topic.Version;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.Orekit;
import org.taud.testing.RealData;
import org.taud.tests.rig.Lab;

/** {@code slr predict} and the per-shot call, against a plain solution on the positions as Orekit reads them. */
class PredictCommandTest {
    private static final double C_M_PER_S = 299_792_458;
    private static final String LAGEOS = "lageos2_cpf_160213_5441.sgf";
    private static final String YARRAGADEE = "-2389009.028,5043332.002,-3078525.462";
    private static final Vector3D STATION = new Vector3D(-2389009.028, 5043332.002, -3078525.462);
    private static final String FIRST_POINT = "2016-02-13T13:43:02.4005626Z";

    private static Command predict(Path cpf, Object from, Object to, Object... more) {
        return Command.run(Stream.concat(
                        Stream.of("slr", "predict", "--cpf", cpf, "--station", YARRAGADEE, "--from", from, "--to", to),
                        Stream.of(more))
                .toArray());
    }

    private static Vector3D lagrange(List<CPF.CPFCoordinate> table, AbsoluteDate time) {
        int after = (int) (time.durationFrom(table.get(0)) / table.get(1).durationFrom(table.get(0))) + 1;
        int first = Math.max(0, Math.min(table.size() - 10, after - 5));
        Vector3D sum = Vector3D.ZERO;
        for (int i = first; i < first + 10; i++) {
            double weight = 1;
            for (int j = first; j < first + 10; j++) {
                weight *= i == j
                        ? 1
                        : time.durationFrom(table.get(j)) / table.get(i).durationFrom(table.get(j));
            }
            sum = sum.add(weight, table.get(i).getPosition());
        }
        return sum;
    }

    private static Vector3D turned(Vector3D position, double seconds) {
        return new Vector3D(
                position.getNorm(), new Vector3D(position.getAlpha() + 7.292115e-5 * seconds, position.getDelta()));
    }

    /** In the frame that stops turning at the firing. */
    private static double twoLegsM(List<CPF.CPFCoordinate> table, AbsoluteDate firing) {
        double upS = 0;
        double downS = 0;
        for (int pass = 0; pass < 8; pass++) {
            Vector3D bounce = turned(lagrange(table, firing.shiftedBy(upS)), upS);
            upS = bounce.distance(STATION) / C_M_PER_S;
            downS = bounce.distance(turned(STATION, upS + downS)) / C_M_PER_S;
        }
        return C_M_PER_S * (upS + downS) / 2;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LAGEOS,
                "41240_cpf_240128_02801.hts",
                "jason3_cpf_180613_16401.cne",
                "lageos1_cpf_180613_16401.hts"
            })
    void meetsThePlainSolutionFromEndToEndOfARealFile(String name) {
        CPF cpf = Orekit.cpf(RealData.file("slr/" + name));
        List<CPF.CPFCoordinate> table =
                cpf.getSatellites().values().iterator().next().getCoordinates();
        var earth =
                new OneAxisEllipsoid(6378137, 1 / 298.257223563, cpf.getHeader().getRefFrame());
        var horizon = new TopocentricFrame(
                earth, earth.transform(STATION, earth.getBodyFrame(), AbsoluteDate.ARBITRARY_EPOCH), "");
        Command run = predict(
                RealData.file("slr/" + name),
                table.get(0).getDate().toString(Orekit.UTC),
                table.get(table.size() - 1).getDate().toString(Orekit.UTC),
                "--step",
                197.3);

        double worstM = 0;
        assertThat(run.rows()).hasSizeGreaterThan(400);
        for (Map<String, String> row : run.rows()) {
            AbsoluteDate firing = Orekit.date(row.get("time"));
            double rangeM = twoLegsM(table, firing);
            worstM = Math.max(worstM, Math.abs(Csv.number(row, "range_m") - rangeM));
            TrackingCoordinates seen = horizon.getTrackingCoordinates(
                    lagrange(table, firing.shiftedBy(rangeM / C_M_PER_S)), earth.getBodyFrame(), firing);
            assertThat(Csv.number(row, "elevation_deg")).isCloseTo(Math.toDegrees(seen.getElevation()), within(1e-6));
            assertThat(Csv.number(row, "azimuth_deg")).isCloseTo(Math.toDegrees(seen.getAzimuth()), within(1e-5));
            assertThat(row.get("troposphere_m")).isEmpty();
        }
        System.out.println(name + ": worst difference " + worstM + " m");
        assertThat(worstM).isLessThan(1e-5);
        assertThat(run.err()).contains("in vacuum", "within four steps of an end");
    }

    @Test
    void aFlightTimeHoldsTroposphereCentreOfMassAndRelativity() {
        Object[] flags =
                "--pressure 983.7 --temperature 28.25 --humidity 24 --wavelength 532 --centre-of-mass 0.251".split(" ");
        Command run = predict(RealData.file("slr/" + LAGEOS), FIRST_POINT, FIRST_POINT, flags);

        assertThat(run.err()).isEmpty();
        // Shapiro's delay is 5.9 mm here.
        assertThat(Csv.number(run.rows().get(0), "flight_time_s") * C_M_PER_S / 2)
                .isCloseTo(5881524.655 + 2.5787 - 0.251 + 0.0059, within(0.0006));
        assertThat(predict(RealData.file("slr/" + LAGEOS), "2016-02-13 12:00", "2016-02-13 12:00", flags)
                        .rows()
                        .get(0))
                .containsEntry("flight_time_s", "");
    }

    @ParameterizedTest
    @CsvSource({
        "lageos1_cpf_180613_16401.hts,2018-06-13T12:00Z,--step=1,0.251",
        "lageos1_cpf_180613_16401.hts,2018-06-13T12:00Z,--centre-of-mass=0.245,0.245",
        "41240_cpf_240128_02801.hts,2024-01-29T12:00Z,--centre-of-mass=0.5,0"
    })
    void theCentreOfMassIsTakenOffOnce(String name, String time, String flag, double offsetM) {
        Map<String, String> row =
                predict(RealData.file("slr/" + name), time, time, flag).rows().get(0);
        double relativityM = Csv.number(row, "flight_time_s") * C_M_PER_S / 2 - Csv.number(row, "range_m") + offsetM;

        assertThat(relativityM).isBetween(0.0, 0.06);
    }

    @Test
    void refusesTimeOutsideTheFile() {
        Command run = predict(RealData.file("slr/" + LAGEOS), FIRST_POINT, "2016-02-13T23:55:01Z");

        assertThat(run.exit()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("runs from 2016-02-13T00:00:00Z to 2016-02-13T23:55:00Z");
    }

    @Test
    void orekitReadsTheCpfThatTaudWrites(@TempDir Path folder) throws IOException {
        Path file = Made.cpf(folder.resolve("sat.cpf"), "sat", Made.START, 20, 0);
        CPF cpf = Orekit.cpf(file);
        List<CPF.CPFCoordinate> table = cpf.getSatellites().get("1234501").getCoordinates();
        Instant time = Made.START.plusSeconds(3001);

        assertThat(cpf.getHeader().getCenterOfMassOffset()).isEqualTo(0.251);
        assertThat(table).hasSize(21);
        assertThat(Csv.number(predict(file, time, time).rows().get(0), "range_m"))
                .isCloseTo(twoLegsM(table, Orekit.date(time)), within(1e-5));
    }

    @Test
    void theManualsProgramCompilesAndPredicts(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("Shots.java"), Checkout.example("laser-ranging.md", "java"));
        Path lib = Checkout.ROOT.resolve("firmware-app/cli/target/lib");
        String classPath = lib.resolve("taud-models-" + Version.NUMBER + ".jar") + ":"
                + lib.resolve("taud-formats-" + Version.NUMBER + ".jar") + ":"
                + lib.resolve("jackson-core-" + PackageVersion.VERSION + ".jar");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        try (var lab = new Lab(folder)) {
            Process program = lab.start(
                    "shots",
                    List.of(
                            java,
                            "-cp",
                            classPath,
                            "Shots.java",
                            RealData.file("slr/" + LAGEOS).toString(),
                            FIRST_POINT));

            assertThat(program.waitFor()).as(lab.output("shots")).isZero();
            String[] first =
                    lab.output("shots").lines().findFirst().orElseThrow().split(" +");
            assertThat(List.of(first[0], first[1])).containsExactly("211.7519", "67.4545");
            // The station measured this, and the prediction is 0.17 m short.
            assertThat(Double.parseDouble(first[2])).isCloseTo(0.039237325685 - 2 * 0.168 / C_M_PER_S, within(1e-11));
        }
    }
}
