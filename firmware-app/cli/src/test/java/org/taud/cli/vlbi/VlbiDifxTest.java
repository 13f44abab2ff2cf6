package org.taud.cli.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.cli.vlbi.DelayModelFile.Interval;
import org.taud.formats.testing.Made;
import org.taud.formats.testing.MadeJob;
import org.taud.models.geodesy.Site;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;

/** {@code vlbi difx} on made-up jobs. {@link CalcAgreementTest} has the real ones. */
class VlbiDifxTest {
    private static final Path VECTORS = Checkout.vectors("vlbi");
    private static final Instant VECTORS_START = Instant.parse("2020-01-04T18:00:00Z");

    @TempDir
    Path folder;

    private Command difx(String job, Object... more) throws IOException {
        return Command.run(Stream.concat(
                        Stream.of("vlbi", "difx", Made.file(folder.resolve("job.calc"), job)), Stream.of(more))
                .toArray());
    }

    private static List<Interval> intervals(Command run) {
        assertThat(run.exit()).as(run.err()).isZero();
        return DelayModelFile.intervals(run.out().lines().toList());
    }

    /** One telescope on the meridian of Greenwich. */
    private static MadeJob job(Instant start, double latitudeDeg, double heightM) {
        var site = new Site(latitudeDeg, 0, heightM);
        return new MadeJob(start)
                .telescope("DISH", "AZEL", 0, site.xM(), site.yM(), site.zM())
                .finals(Utc.of(start).mjd() - 2, 5);
    }

    /** The stations, Earth orientation and sources of the vectors. It adds the names, in the job's order. */
    private static MadeJob jobOfTheVectors(List<String> stations, List<String> sources) throws IOException {
        var job = new MadeJob(VECTORS_START);
        for (Map<String, String> row : Csv.read(VECTORS.resolve("stations.csv"))) {
            stations.add(row.get("name"));
            job.telescope(
                    row.get("name"), "AZEL", 0, Csv.number(row, "x_m"), Csv.number(row, "y_m"), Csv.number(row, "z_m"));
        }
        for (String line : Files.readAllLines(VECTORS.resolve("finals2000A.txt"))) {
            job.eop((int) cell(line, 8, 15), cell(line, 19, 27), cell(line, 38, 46), cell(line, 59, 68));
        }
        for (Map<String, String> row : Csv.read(VECTORS.resolve("sources.csv"))) {
            sources.add(row.get("name"));
            job.quasar(row.get("name"), Csv.number(row, "ra_deg"), Csv.number(row, "dec_deg"));
        }
        for (String craft : List.of("GNSS", "LUNAR", "NOZOMIGEO")) {
            sources.add(craft);
            job.spacecraft(
                    craft,
                    Files.readAllLines(VECTORS.resolve(craft + ".oem")).stream()
                            .filter(line -> line.startsWith("2020"))
                            .map(line -> line.split(" "))
                            .map(fields -> MadeJob.row(
                                    Instant.parse(fields[0] + "Z"),
                                    Stream.of(fields)
                                            .skip(1)
                                            .mapToDouble(Double::parseDouble)
                                            .toArray()))
                            .toList());
        }
        return job;
    }

    private static double cell(String line, int from, int to) {
        return Double.parseDouble(line.substring(from - 1, to));
    }

    /**
     * The solutions are for a rigid Earth, and a correlator's model always has the solid tide. So the tide's share is
     * added to them, as {@code vlbi delay} gives it. {@code SolidTideTest} holds that share to Orekit's.
     */
    @Test
    void meetsTheLightTimeSolutions() throws IOException {
        var stations = new ArrayList<String>();
        var sources = new ArrayList<String>();
        MadeJob job = jobOfTheVectors(stations, sources);
        Path table = VECTORS.resolve("expected.csv");
        List<Map<String, String>> rigid =
                VlbiDelayTest.onVectors(VECTORS, table, "--rigid-earth").rows();
        List<Map<String, String>> whole =
                VlbiDelayTest.onVectors(VECTORS, table).rows();
        int[] rows = IntStream.range(0, rigid.size())
                .filter(i -> i % 4 == 0 && sources.contains(rigid.get(i).get("source")))
                .toArray();
        for (int i : rows) {
            Instant time = Instant.parse(rigid.get(i).get("time"));
            job.scan(
                    Duration.between(VECTORS_START, time).toSeconds(),
                    0,
                    sources.indexOf(rigid.get(i).get("source")));
        }
        List<Interval> intervals = intervals(difx(job.text()));

        double worstPs = 0;
        for (int scan = 0; scan < rows.length; scan++) {
            Map<String, String> row = rigid.get(rows[scan]);
            Interval interval = intervals.get(2 * scan);
            int from = stations.indexOf(row.get("station1"));
            double atStationS = Utc.of(Instant.parse(row.get("time"))).secondsSince(interval.start());
            double atGeocentreS =
                    atStationS - interval.arrivalS(from, atStationS - interval.arrivalS(from, atStationS));
            double delayNs = 1e9 * interval.delayS(from, stations.indexOf(row.get("station2")), atGeocentreS);
            double tideNs = Csv.number(whole.get(rows[scan]), "delay_ns") - Csv.number(row, "delay_ns");
            worstPs = Math.max(worstPs, 1000 * Math.abs(delayNs - tideNs - Csv.number(row, "expected_delay_ns")));
        }
        System.out.printf("difx: worst difference %.2f ps in %d scans%n", worstPs, rows.length);

        assertThat(intervals.stream().map(Interval::source).distinct()).contains("GNSS", "LUNAR", "NOZOMIGEO", "QSUN");
        assertThat(worstPs).isLessThan(0.13);
    }

    @Test
    void writesSixCoefficientsForEachTwoMinutesSourceAndTelescope() throws IOException {
        Path model = folder.resolve("job.im");
        Command run = difx(
                job(Made.START.plusSeconds(70), 50, 0)
                        .quasar("A", 0, 80)
                        .quasar("B", 1, 80)
                        .scan(60, 120, 0, 1)
                        .text(),
                "--output",
                model);
        List<String> lines = Files.readAllLines(model);

        assertThat(run.out() + run.err()).isEmpty();
        assertThat(lines)
                .containsSubsequence(
                        "START MINUTE:       1",
                        "START SECOND:       10",
                        "POLYNOMIAL ORDER:   5",
                        "INTERVAL (SECS):    120",
                        "ABERRATION CORR:    UNCORRECTED",
                        "TELESCOPE 0 NAME:   DISH",
                        "SCAN 0 POINTING SRC:A",
                        "SCAN 0 PHS CTR 0 SRC:B",
                        "SCAN 0 NUM POLY:    3");
        assertThat(DelayModelFile.intervals(lines))
                .extracting(interval -> interval.start().secondOfDay())
                .containsExactly(120.0, 240.0, 360.0);
        assertThat(lines)
                .filteredOn(line -> line.startsWith("SRC "))
                .hasSize(3 * 2 * 8)
                .allMatch(line -> line.split("\t").length == 6);
    }

    /**
     * Saastamoinen's zenith delays: 2.277 mm for each hPa, less 0.27 % at the pole; and 2.277 mm × (1255 / T + 0.05)
     * for each hPa of vapour. The air has 1013.25 hPa and 20 °C at sea level, and 798.3 hPa and 7 °C at 2000 m. Half the
     * pressure of saturation is then 11.7 hPa, and 5.0 hPa.
     */
    @ParameterizedTest
    @CsvSource({"0,2.301,0.1154", "2000,1.814,0.0516"})
    void theAirIsAStandardAtmosphereAtHalfHumidity(double heightM, double dryM, double wetM) throws IOException {
        Interval zenith = intervals(difx(job(Made.START, 90, heightM)
                        .quasar("POLE", 0, 90)
                        .scan(0, 1, 0)
                        .text()))
                .get(0);

        assertThat(299.792458 * zenith.at(0, "DRY (us)", 0)).isCloseTo(dryM, within(0.001));
        assertThat(299.792458 * zenith.at(0, "WET (us)", 0)).isCloseTo(wetM, withinPercentage(1));
    }

    /** The scan starts just before an even minute and ends on one, so it needs the most rows. */
    @ParameterizedTest
    @CsvSource({"-1,8,true", "0,8,false", "-1,7,false"})
    void aSpacecraftsRowsMustReachTwoMinutesBeforeAScanAndFourPastIt(int fromMinute, int toMinute, boolean isCovered)
            throws IOException {
        Command run = difx(job(Made.START, 50, 0)
                .circling("PROBE", 100_000, Made.START, fromMinute, toMinute)
                .scan(119, 121, 0)
                .text());

        assertThat(run.exit() == 0).as(run.err()).isEqualTo(isCovered);
        assertThat(run.err().contains("its orbit covers")).isNotEqualTo(isCovered);
    }

    /** The orbit passes over the north pole, where it stands high for a dish at 85° and has set for one at 40°. */
    @ParameterizedTest
    @CsvSource({"6800,85,true", "6800,40,false", "26560,85,false"})
    void warnsOfAPolynomialThatStraysWhileTheSourceIsUp(double radiusKm, double latitudeDeg, boolean warns)
            throws IOException {
        Command run = difx(job(Made.START, latitudeDeg, 0)
                .circling("PROBE", radiusKm, Made.START, -10, 10)
                .scan(0, 1, 0)
                .text());

        assertThat(run.exit()).isZero();
        assertThat(run.err().matches("(?s).*strays from the model by \\d+ ps.*"))
                .as(run.err())
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource({
        "AZEL,SPACE,MOUNT is",
        "SCAN 1 START (S): 600,SCAN 1 START (S): 600000,outside the EOP table",
    })
    void aJobThatFailsWritesNothing(String from, String to, String message) throws IOException {
        String job = job(Made.START, 50, 0)
                .quasar("Q", 0, 80)
                .scan(0, 1, 0)
                .scan(600, 1, 0)
                .text()
                .replace(from, to);

        assertThat(difx(job, "--output", folder.resolve("job.im")).err()).contains("job.calc", message);
        assertThat(folder.resolve("job.im")).doesNotExist();
        assertThat(difx(job).out()).isEmpty();
    }

    /** The job has 5002 intervals of 200 sources. */
    @Test
    void refusesOverAMillionPolynomialsBeforeItComputes() throws IOException {
        Command run = difx(job(Made.START, 50, 0)
                .quasar("Q", 0, 80)
                .scan(0, 600_000, 0, new int[199])
                .text());

        assertThat(run.err()).contains("1000400 polynomials, over the limit of 1000000: split the job");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void warnsOfAJobAfterTheListOfLeapSecondsHasExpired() throws IOException {
        Command.run("vlbi", "difx", "--help"); // it reads the system's list, which may be newer
        Instant expiry = Instant.ofEpochMilli(new Utc(LeapSeconds.knownUntilMjd(), 0).unixMs());

        assertThat(difx(job(expiry, 50, 0).quasar("Q", 0, 80).scan(0, 1, 0).text())
                        .err())
                .contains("warning: the list of leap seconds expired");
    }
}
