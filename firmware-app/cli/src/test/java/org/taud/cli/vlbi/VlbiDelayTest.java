package org.taud.cli.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;
import org.taud.testing.Slow;

/** The flags, files and messages of {@code vlbi delay}. The model has its own tests in {@code taud-models}. */
class VlbiDelayTest {
    private static final Path VECTORS = Checkout.vectors("vlbi");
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

    static Command onVectors(Path set, Path table, String... flags) {
        var args = new ArrayList<Object>(List.of("vlbi", "delay", table));
        args.addAll(List.of(flags));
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
        Command run = onVectors(set, set.resolve("expected.csv"), "--rigid-earth");
        assertThat(run.err()).isEmpty();
        Map<String, Double> worstPs = run.rows().stream()
                .collect(Collectors.toMap(
                        row -> row.get("source"),
                        row -> 1000 * Math.abs(Csv.number(row, "delay_ns") - Csv.number(row, "expected_delay_ns")),
                        Math::max));

        assertThat(worstPs.values()).hasSizeGreaterThan(10).allMatch(ps -> ps < 0.11);
    }

    /** A series differs from the model in its last digits, which shows where each row came from. */
    @ParameterizedTest
    @Slow
    @ValueSource(strings = {"", "leap-second"})
    void fromTheFifthRowOfAScanASeriesAnswers(String name) throws IOException {
        Path set = VECTORS.resolve(name);
        List<String> lines = Files.readAllLines(set.resolve("expected.csv"));
        Path table = write(
                "dense.csv",
                lines.stream()
                        .skip(1)
                        .map(line -> (line + "\n").repeat(6))
                        .collect(Collectors.joining("", lines.get(0) + "\n", "")));
        Command run = onVectors(set, table, "--rigid-earth");
        List<Map<String, String>> rows = run.rows();

        assertThat(run.err()).isEmpty();
        assertThat(rows)
                .hasSizeGreaterThan(1000)
                .allSatisfy(row -> assertThat(Csv.number(row, "delay_ns"))
                        .isCloseTo(Csv.number(row, "expected_delay_ns"), within(0.11e-3)));
        assertThat(rows.subList(0, 4)).containsOnly(rows.get(0));
        assertThat(rows.subList(4, 6)).containsOnly(rows.get(4)).doesNotContain(rows.get(0));
    }

    /** A is on the equator and B at the pole. The quasar's hour angle at A is -96.5°, so it has not risen there. */
    @Test
    void eachColumnHasItsUnitAndOnlyTheWholeEarthHasAxisOffsets() throws IOException {
        Path stations = write("two.csv", "name,x_m,y_m,z_m,axis_offset_m\nA,6378137,0,0,0\nB,0,0,6356752,3\n");
        Path sources = write("source.csv", "name,ra_deg,dec_deg\nQ,20,30\n");
        Path eop = VECTORS.resolve("finals2000A.txt");
        String rows = "2020-01-04T12:00:00Z,A,B,Q\n2020-01-04T12:00:01Z,A,B,Q\n";
        List<Map<String, String>> rigid = delay(stations, eop, rows, "--sources", sources, "--rigid-earth")
                .rows();
        double delayNs = Csv.number(rigid.get(0), "delay_ns");

        assertThat(Csv.number(rigid.get(0), "rate_ps_per_s"))
                .isCloseTo(1000 * (Csv.number(rigid.get(1), "delay_ns") - delayNs), withinPercentage(0.01));
        assertThat(Csv.number(rigid.get(0), "elevation2_deg")).isCloseTo(30.1, within(0.05));
        assertThat(Csv.number(rigid.get(0), "elevation1_deg")).isCloseTo(-5.9, within(0.5));
        assertThat(Csv.number(rigid.get(0), "u_m")).isCloseTo(6.33e6, withinPercentage(1));
        assertThat(Csv.number(rigid.get(0), "v_m")).isCloseTo(5.13e6, withinPercentage(1));
        assertThat(delayNs(delay(stations, eop, rows, "--sources", sources)) - delayNs)
                .as("3 m × cos 30°, and the tide")
                .isCloseTo(-8.66, within(0.5));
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
    @Slow
    @NeedsRealData
    void readsThePublishedOrbitsAndCatalogues() throws IOException {
        Path finals = RealData.file("vlbi/eop/finals2000A.excerpt");
        Path iss = RealData.file("vlbi/ccsds/ISS.OEM_J2K_EPH_20230420.txt");
        Path icrf = RealData.file("vlbi/catalogs/icrf3sx.txt");
        Path ssc = RealData.file("vlbi/catalogs/IVS_TRF2014b.SSC.txt");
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
        double byTablesNs = delayNs(delay(stations, finals, quasar, "--sources", source));

        assertThat(delayNs(delay(ssc, finals, quasar, "--sources", icrf))).isCloseTo(byTablesNs, within(1e-3));
        assertThat(delayNs(delay(RealData.file("vlbi/catalogs/position.cat"), finals, quasar, "--sources", icrf)))
                .isCloseTo(byTablesNs, within(1.0));
        assertThat(Math.abs(delayNs(delay(ssc, finals, "2023-04-30T00:15:00Z,ONSALA60,MEDICINA,ISS", "--orbit", iss))))
                .isLessThan(4.8e6);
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

    @Test
    void aHoleInAnOrbitIsNotBridged() throws IOException {
        Path orbit = write(
                "hole.oem", Files.readString(VECTORS.resolve("GNSS.oem")).replaceAll("(?m)^2020-01-04T19.*\n", ""));

        assertThat(delay(NOW + ",ALPHA,BRAVO,GNSS", "--orbit", orbit).err())
                .contains("has a hole from 2020-01-04T18:57:09");
    }

    @Test
    void aDamagedFileEndsTheRunWithItsLine() throws IOException {
        Command orbit =
                delay(NOW + ",ALPHA,BRAVO,GNSS", "--orbit", changed(VECTORS.resolve("GNSS.oem"), "GCRF", "TEME"));
        Command eop = delay(
                VECTORS.resolve("stations.csv"),
                changed(VECTORS.resolve("finals2000A.txt"), "I-0.1115131", "I 0.8884869"),
                "");

        assertThat(orbit.err()).contains("line 10: REF_FRAME is \"TEME\"");
        assertThat(eop.err()).contains("line 3: UT1-TAI jumps");
        assertThat(List.of(orbit, eop))
                .allMatch(run -> run.exit() != 0 && run.out().isEmpty());
    }

    @Test
    @Slow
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

    /** The baseline spans 6400 km across the axis. */
    private Command withEop(Path eop, String time) throws IOException {
        return delay(
                write("two.csv", "name,x_m,y_m,z_m\nA,3200000,0,5500000\nB,-3200000,0,5500000\n"),
                eop,
                (time + ",A,B,Q1\n").repeat(2),
                "--sources",
                VECTORS.resolve("sources.csv"));
    }

    /** In 11 ms the baseline turns by 5.1 m. */
    @Test
    void warnsOnceOfAnOldPredictionOfUt1() throws IOException {
        assertThat(withEop(Made.finals(folder.resolve("finals"), 61_463, 5, 0.011), "2027-03-01T00:00:00Z")
                        .err())
                .containsOnlyOnce("UT1 is predicted far ahead, and may cost 17.1 ns");
    }

    /** The file's last measured day is 2026-08-13. The IERS states 0.75 ms after ten days, and 11 ms after four months. */
    @ParameterizedTest
    @NeedsRealData
    @CsvSource({"2026-08-23,1.2", "2026-12-13,16.7"})
    void theIersPredictionAgesAsTheManualSays(String day, String ns) throws IOException {
        assertThat(withEop(RealData.file("vlbi/eop/finals2000A.excerpt"), day + "T00:00:00Z")
                        .err())
                .containsOnlyOnce("UT1 is predicted far ahead, and may cost " + ns + " ns");
    }

    @Test
    void warnsOnceOfATimeAfterTheListOfLeapSecondsHasExpired() throws IOException {
        Command.run("vlbi", "delay", "--help"); // it reads the system's list, which may be newer
        int expiryMjd = LeapSeconds.knownUntilMjd();
        Path eop = Made.finals(folder.resolve("finals"), expiryMjd - 2, 5, 0);

        assertThat(withEop(eop, Utc.of(expiryMjd, -1).toString()).err()).isEmpty();
        assertThat(withEop(eop, Utc.of(expiryMjd, 0).toString()).err())
                .containsOnlyOnce("the list of leap seconds expired");
    }
}
