package org.taud.cli.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.formats.vlbi.Oem;
import org.taud.models.sky.Motion;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.RealData;

class VlbiDelayTest {
    private static final Path VECTORS = Checkout.vectors("vlbi");
    private static final Path DATA = RealData.file("vlbi");
    private static final Path FINALS = DATA.resolve("eop/finals2000A.excerpt");
    private static final Path ISS = DATA.resolve("ccsds/ISS.OEM_J2K_EPH_20230420.txt");
    private static final String NOW = "2020-01-04T19:01:53.376Z";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Command delay(Path stations, Path eop, String rows, Object... more) throws IOException {
        Path table = write("rows.csv", "time,station1,station2,source\n" + rows);
        return Command.run(
                Stream.concat(Stream.of("vlbi", "delay", "--stations", stations, "--eop", eop, table), Stream.of(more))
                        .toArray());
    }

    private Command delay(String rows, Object... more) throws IOException {
        return delay(VECTORS.resolve("stations.csv"), VECTORS.resolve("finals2000A.txt"), rows, more);
    }

    private static double delayNs(Command run) {
        assertThat(run.exit()).as(run.err()).isZero();
        return Csv.number(run.rows().get(0), "delay_ns");
    }

    private Path changed(Path file, String from, String to) throws IOException {
        assertThat(Files.readString(file)).contains(from);
        return write("changed", Files.readString(file).replace(from, to));
    }

    static Command onVectors(Path set, Path table) {
        var args = new ArrayList<Object>(List.of("vlbi", "delay", "--rigid-earth", table));
        Map.of("stations", "stations.csv", "sources", "sources.csv", "eop", "finals2000A.txt", "ephemeris", "ephemeris")
                .forEach((flag, file) -> args.add("--" + flag + "=" + set.resolve(file)));
        for (String craft : List.of("GNSS", "LUNAR", "NOZOMI", "NOZOMIGEO", "HAYABUSA")) {
            args.add("--orbit=" + set.resolve(craft + ".oem"));
        }
        return Command.run(args.toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "leap-second"})
    void meetsTheLightTimeSolutions(String name) {
        Path set = VECTORS.resolve(name);
        Command run = onVectors(set, set.resolve("expected.csv"));
        assertThat(run.err()).isEmpty();
        Map<String, Double> worstPs = run.rows().stream()
                .collect(Collectors.toMap(
                        row -> row.get("source"),
                        row -> 1000 * Math.abs(Csv.number(row, "delay_ns") - Csv.number(row, "expected_delay_ns")),
                        Math::max));
        System.out.println("worst difference in ps: " + worstPs);

        assertThat(worstPs.values()).hasSizeGreaterThan(10).allMatch(ps -> ps < 1);
    }

    @Test
    void warnsOnceOfTheAnalyticEarthWithABoundThatHolds() throws IOException {
        String rows = (NOW + ",ALPHA,FOXTROT,NOZOMI\n").repeat(2);
        Path orbit = VECTORS.resolve("NOZOMI.oem");
        Command analytic = delay(rows, "--orbit", orbit);
        // The vectors' Earth is the analytic one. Another may lie 10 km from it.
        write(
                "earth.oem",
                Pattern.compile("(?m)^(2020\\S+ )(\\S+)")
                        .matcher(Files.readString(VECTORS.resolve("ephemeris/EARTH.oem")))
                        .replaceAll(line -> line.group(1) + (Double.parseDouble(line.group(2)) + 10)));
        double trueNs = delayNs(delay(rows, "--orbit", orbit, "--ephemeris", folder));

        assertThat(analytic.err()).containsOnlyOnce("analytic Earth");
        double boundNs = Double.parseDouble(analytic.err().replaceAll("(?s).*up to (\\S+) ns.*", "$1"));
        assertThat(Math.abs(delayNs(analytic) - trueNs)).isBetween(0.001, boundNs);
    }

    @Test
    void aHeliocentricOrbitGivesWhatItsBarycentricTwinGives() throws IOException {
        Trajectory sun = Oem.read(List.of(VECTORS.resolve("ephemeris/SUN.oem").toString()))
                .get(0);
        var text = new StringBuilder();
        for (String line : Files.readAllLines(VECTORS.resolve("HAYABUSA.oem"))) {
            if (line.startsWith("2020")) {
                String[] fields = line.split(" ");
                Motion motion = sun.at(new Epoch(
                        58_852,
                        Duration.between(LocalDateTime.of(2020, 1, 4, 0, 0), LocalDateTime.parse(fields[0]))
                                .toSeconds()));
                for (int axis = 0; axis < 3; axis++) {
                    fields[1 + axis] = ""
                            + (Double.parseDouble(fields[1 + axis])
                                    - motion.positionM().toArray()[axis] / 1000);
                }
                text.append(String.join(" ", fields));
            } else {
                text.append(line.replace("SOLAR SYSTEM BARYCENTER", "SUN"));
            }
            text.append('\n');
        }
        String row = NOW + ",ALPHA,FOXTROT,hayabusa";
        String ephemeris = "--ephemeris=" + VECTORS.resolve("ephemeris");

        assertThat(delayNs(delay(row, ephemeris, "--orbit", write("sun.oem", text.toString()))))
                .isCloseTo(delayNs(delay(row, ephemeris, "--orbit", VECTORS.resolve("HAYABUSA.oem"))), within(1e-4));
    }

    @Test
    void readsThePublishedOrbitsAndCatalogues() throws IOException {
        Path icrf = DATA.resolve("catalogs/icrf3sx.txt");
        Path ssc = DATA.resolve("catalogs/IVS_TRF2014b.SSC.txt");
        String quasar = "2018-07-17T06:00:00Z,ONSALA60,medicina,0013-005";
        Path stations = write("stations.csv", """
                name,x_m,y_m,z_m,vx_m_per_year,vy_m_per_year,vz_m_per_year,epoch
                ONSALA60,3370605.915,711917.603,5349830.823,-0.0140,0.0146,0.0108,2005.0
                MEDICINA,4461369.843,919596.974,4449559.297,-0.0182,0.0188,0.0113,2005-01-01
                """);
        Path source = write(
                "source.csv",
                "name,ra_deg,dec_deg\n0013-005," + 15 * (16 / 60.0 + 11.08855044 / 3600) + ","
                        + -(15 / 60.0 + 12.4454125 / 3600));
        double byTablesNs = delayNs(delay(stations, FINALS, quasar, "--sources", source));

        assertThat(delayNs(delay(ssc, FINALS, quasar, "--sources", icrf))).isCloseTo(byTablesNs, within(1e-3));
        assertThat(delayNs(delay(DATA.resolve("catalogs/position.cat"), FINALS, quasar, "--sources", icrf)))
                .isCloseTo(byTablesNs, within(1.0));
        assertThat(Oem.read(List.of(DATA.resolve("ccsds/lisa1.oem").toString()))
                        .get(0)
                        .at(new Epoch(65_000, 0))
                        .positionM()
                        .getNorm())
                .isCloseTo(1.496e11, withinPercentage(2));
        assertThat(Math.abs(delayNs(delay(ssc, FINALS, "2023-04-30T00:15:00Z,ONSALA60,MEDICINA,ISS", "--orbit", ISS))))
                .isLessThan(4.8e6);
    }

    /** Its steps go from 240 s to 2 s at the reboost. The cubic through the two ends is good to about 100 m. */
    @Test
    void aChangeOfStepDoesNotSwingTheInterpolation() {
        Trajectory iss = Oem.read(List.of(ISS.toString())).get(0);
        Epoch burn = Epoch.of(new Utc(60_064, 960_000_000_000L));
        Motion from = iss.at(burn.plus(-240));
        Motion to = iss.at(burn);
        Vector3D cubicM = new Vector3D(
                0.5, from.positionM(), 0.5, to.positionM(), 30, from.velocityMPerS(), -30, to.velocityMPerS());

        assertThat(iss.at(burn.plus(-120)).positionM().distance(cubicM)).isLessThan(120);
    }

    @Test
    void aBadRowIsNamedAndKeepsItsPlace() throws IOException {
        Command run = delay("""
                2021-01-01T00:00:00Z,ALPHA,BRAVO,Q1
                2020-01-04T12:00:00Z,ALPHA,BRAVO,GNSS
                2020-01-04T19:00:00Z,ALFA,BRAVO,Q1
                2020-01-04T19:00:00Z,ALPHA,BRAVO,Q9
                2020-01-04T23:59:60Z,ALPHA,BRAVO,Q1
                2020-01-04T19:00:00Z,ALPHA,BRAVO,Q1
                """, "--sources", VECTORS.resolve("sources.csv"), "--orbit", VECTORS.resolve("GNSS.oem"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.rows())
                .extracting(row -> row.get("delay_ns").isEmpty())
                .containsExactly(true, true, true, true, true, false);
        assertThat(run.err())
                .contains(
                        "line 2: the time is outside the EOP table, which covers 2019-12-30",
                        "its orbit covers 2020-01-04T17:41:09 to 2020-01-05T20:21:09",
                        "line 4: there is no station \"ALFA\"; known are ALPHA, BRAVO",
                        "line 5: there is no source \"Q9\"",
                        "that day has no leap second");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GCRF|TEME|REF_FRAME is \"TEME\"",
                "= EARTH|= MARS|CENTER_NAME is \"MARS\"",
                "= UTC|= MET|TIME_SYSTEM is \"MET\"",
                "2.134366089414190e+00|2134.366|line 18: the speed is over",
                "META_STOP|META|expected KEY = value",
                "T17:48:00.000 |T17:41:00.000 |line 20: the time is not after",
                " -6.454837530271084e-03| |line 20: the line has 6 fields"
            })
    void aDamagedOrbitIsRefused(String from, String to, String message) throws IOException {
        Path orbit = changed(VECTORS.resolve("GNSS.oem"), from, to == null ? "" : to);

        assertThat(delay(NOW + ",ALPHA,BRAVO,GNSS", "--orbit", orbit).err()).contains(message);
    }

    @Test
    void aHoleInAnOrbitIsNotBridged() throws IOException {
        Path orbit = write(
                "hole.oem", Files.readString(VECTORS.resolve("GNSS.oem")).replaceAll("(?m)^2020-01-04T19.*\n", ""));

        assertThat(delay(NOW + ",ALPHA,BRAVO,GNSS", "--orbit", orbit).err())
                .contains("has a hole from 2020-01-04T18:57:09");
    }

    @ParameterizedTest
    @CsvSource({
        "I-0.1115131,I 0.8884869,UT1-TAI jumps",
        "58849.00,58859.00,expected 58849",
        "0.245042 0.000020,0.24504 0.000020,x of the pole"
    })
    void aDamagedEopTableIsRefused(String from, String to, String message) throws IOException {
        Path eop = changed(VECTORS.resolve("finals2000A.txt"), from, to);

        assertThat(delay(VECTORS.resolve("stations.csv"), eop, "").err()).contains("line 3", message);
    }

    @Test
    void aScrambledFileIsReadOrRefusedByName() throws IOException {
        var random = new Random(5);
        for (int round = 0; round < 120; round++) {
            var files = new ArrayList<>(Stream.of("stations.csv", "finals2000A.txt", "LUNAR.oem")
                    .map(VECTORS::resolve)
                    .toList());
            var text = new StringBuilder(Files.readString(files.get(round % 3)));
            int at = random.nextInt(Math.min(text.length(), 900));
            text.replace(
                    at,
                    at + random.nextInt(12),
                    List.of("", "\n", "=", "9e999", " -", ",").get(random.nextInt(6)));
            files.set(round % 3, write("scrambled", text.toString()));
            Command run = delay(files.get(0), files.get(1), NOW + ",ALPHA,FOXTROT,LUNAR", "--orbit", files.get(2));

            assertThat(run.exit() == 0 || run.err().contains(", line "))
                    .as(run.err())
                    .isTrue();
        }
    }

    @Test
    void anOrbitMayChangeItsCentre() throws IOException {
        Path geocentric = VECTORS.resolve("NOZOMIGEO.oem");
        String early =
                Files.readString(geocentric).replace("NOZOMIGEO", "NOZOMI").replaceAll("(?m)^2020-01-05.*\\n", "");
        Path both = write(
                "both.oem",
                Files.readString(VECTORS.resolve("NOZOMI.oem")) + early.substring(early.indexOf("META_START")));
        String later = "2020-01-05T06:00:00Z,ALPHA,FOXTROT,NOZOMI";

        assertThat(delayNs(delay(NOW + ",ALPHA,FOXTROT,NOZOMI", "--orbit", both)))
                .isEqualTo(delayNs(delay(NOW + ",ALPHA,FOXTROT,NOZOMIGEO", "--orbit", geocentric)));
        assertThat(delayNs(delay(later, "--orbit", both)))
                .isEqualTo(delayNs(delay(later, "--orbit", VECTORS.resolve("NOZOMI.oem"))));
    }

    /** The IERS states 11 ms for that day, in which the baseline's 6400 km across the axis turn by 5.3 m. */
    @Test
    void warnsOfAnOldPredictionOfUt1() throws IOException {
        Command run = delay(
                write("two.csv", "name,x_m,y_m,z_m\nA,3200000,0,5500000\nB,-3200000,0,5500000\n"),
                FINALS,
                "2026-12-21T00:00:00Z,A,B,Q1\n".repeat(2),
                "--sources",
                VECTORS.resolve("sources.csv"));
        assertThat(run.err()).containsOnlyOnce("UT1 is predicted far ahead, and may cost 17.6 ns");
    }
}
