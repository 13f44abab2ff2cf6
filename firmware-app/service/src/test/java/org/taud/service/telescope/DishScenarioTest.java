package org.taud.service.telescope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.testing.Json.assertQuality;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.testing.Made;
import org.taud.formats.vlbi.Antennas;
import org.taud.formats.vlbi.Finals;
import org.taud.formats.vlbi.RadioSources;
import org.taud.hal.simulation.Fault;
import org.taud.models.sky.EopTable;
import org.taud.models.sky.Motion;
import org.taud.models.sky.SolarSystem;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.DelayModel;
import org.taud.models.vlbi.Mount;
import org.taud.models.vlbi.RadioSource;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Checkout;
import org.taud.testing.Configs;
import org.taud.testing.Csv;
import org.taud.testing.Json;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;

/** A radio telescope that tracks, in simulated time. */
class DishScenarioTest {
    private static final String DISH = "[[telescope]]\nname = \"dish\"\nkind = \"radio\"\ntargets_dir = \"targets\"\n";
    private static final String PROBE = "{\"id\":1,\"target\":\"Probe\"}";
    private static final int TODAY_MJD = 61_465;

    @TempDir
    Path folder;

    private final List<JsonNode> delays = new ArrayList<>();

    private Path target(String file) {
        return folder.resolve("targets").resolve(file);
    }

    private SimulatedStation station(String moreKeys) throws IOException {
        Files.createDirectories(folder.resolve("targets"));
        var station = new SimulatedStation(folder, Configs.MET + DISH + moreKeys);
        station.listener = (topic, payload) -> {
            if (topic.endsWith("/delay")) {
                delays.add(Json.parse(payload));
            }
        };
        return station;
    }

    private SimulatedStation tracking(double radiusKm, int minutes) throws IOException {
        Made.finals(target("finals2000A.all"), TODAY_MJD - 2, 5, 1e-5);
        Made.oem(target("probe.txt"), "PROBE", radiusKm, Made.START, -10, minutes);
        return station("").run(3).track("dish", PROBE);
    }

    private JsonNode last() {
        return delays.get(delays.size() - 1);
    }

    private static Instant time(JsonNode message, String field) {
        return Instant.parse(message.get(field).asText());
    }

    private void track(SimulatedStation station, String time, String target) {
        station.dateErrorMs = Instant.parse(time).toEpochMilli() - SimulatedStation.START_MS;
        station.run(3).track("dish", "{\"target\":\"" + target + "\"}");
    }

    /** The keys of a telescope that is at this place in that year. Ten years earlier, its plate had it elsewhere. */
    private static String movingTo(Vector3D itrfM, double year, double axisOffsetM) {
        return """
                x_m = %s
                y_m = %s
                z_m = %s
                vx_m_per_year = 0.01
                vy_m_per_year = 0.02
                vz_m_per_year = -0.03
                epoch = %s
                axis_offset_m = %s
                """.formatted(itrfM.getX() - 0.1, itrfM.getY() - 0.2, itrfM.getZ() + 0.3, year - 10, axisOffsetM);
    }

    /**
     * The solutions are for a rigid Earth, so the shares of the tide and of an axis offset are added to them. The model
     * gives those, and its own tests hold them to Orekit and to closed formulas.
     */
    @Test
    void twoStationsPolynomialsGiveTheLightTimeSolutionInALeapSecond() throws IOException {
        Path vectors = Checkout.vectors("vlbi/leap-second");
        Map<String, String> row = Csv.read(vectors.resolve("expected.csv")).stream()
                .filter(each -> each.get("time").equals("2016-12-31T23:59:60.500Z")
                        && each.get("source").equals("Q2"))
                .findFirst()
                .orElseThrow();
        Utc time = Utc.of(57_753, 86_400.5);
        var antennas = new ArrayList<Antenna>();
        var messages = new ArrayList<JsonNode>();
        for (String name : List.of(row.get("station1"), row.get("station2"))) {
            folder = folder.resolve(name); // each station locks a journal of its own
            for (String file : List.of("finals2000A.txt", "sources.csv")) {
                Made.file(target(file), Files.readString(vectors.resolve(file)));
            }
            Motion still = new Antennas(vectors.resolve("stations.csv").toString())
                    .find(name, time)
                    .atEpoch();
            antennas.add(new Antenna(still, Epoch.J2000, Mount.AZEL, 2));
            delays.clear();
            track(station(movingTo(still.positionM(), 2017.0007, 2)), "2016-12-31T23:58:00Z", "q2");
            assertThat(Json.polynomial(delays.get(0), "vacuum_us", 121))
                    .isCloseTo(Json.polynomial(delays.get(1), "vacuum_us", 0), within(1e-8));
            messages.add(delays.get(0));
        }
        double seconds = 120.5;
        for (int step = 0; step < 3; step++) {
            seconds = 120.5 + 1e-6 * Json.polynomial(messages.get(0), "vacuum_us", seconds);
        }
        double delayUs = Json.polynomial(messages.get(0), "vacuum_us", seconds)
                - Json.polynomial(messages.get(1), "vacuum_us", seconds);

        assertThat(1000 * delayUs)
                .isCloseTo(Csv.number(row, "expected_delay_ns") + deformationNs(time, antennas), within(0.13e-3));
    }

    private double deformationNs(Utc time, List<Antenna> antennas) {
        EopTable eop = Finals.read(target("finals2000A.txt").toString());
        RadioSource quasar = new RadioSources(List.of(target("sources.csv").toString()), List.of()).find("Q2");
        ToDoubleFunction<Boolean> delayS = isRigid -> new DelayModel(eop, new SolarSystem(Map.of()), isRigid)
                .delay(time, antennas.get(0), antennas.get(1), quasar)
                .delayS();
        return 1e9 * (delayS.applyAsDouble(false) - delayS.applyAsDouble(true));
    }

    /** Yebes in a real job. Its model differs from taud's at one station by the ocean's load, among other things. */
    @Test
    @NeedsRealData
    void givesWhatCalcGaveForARealScan() throws IOException {
        Map<String, String> job = Files.readAllLines(RealData.file("vlbi/difx/ma008_1.calc")).stream()
                .map(line -> line.split(":", 2))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1].strip()));
        ToDoubleFunction<String> value = key -> Double.parseDouble(job.get(key));
        Made.file(
                target("eop"),
                IntStream.range(0, 5)
                        .mapToObj(day -> Made.finalsRow(
                                (int) value.applyAsDouble("EOP " + day + " TIME (mjd)"),
                                value.applyAsDouble("EOP " + day + " XPOLE (arcsec)"),
                                value.applyAsDouble("EOP " + day + " YPOLE (arcsec)"),
                                value.applyAsDouble("EOP " + day + " UT1_UTC (sec)"),
                                0))
                        .collect(Collectors.joining()));
        Files.copy(RealData.file("vlbi/catalogs/icrf3sx.txt"), target("icrf3sx.txt"));
        Made.file(
                target("own.csv"),
                "name,ra_deg,dec_deg\n3C279," + Math.toDegrees(value.applyAsDouble("SOURCE 0 RA")) + ","
                        + Math.toDegrees(value.applyAsDouble("SOURCE 0 DEC")));
        var yebesM = new Vector3D(Stream.of("X", "Y", "Z")
                .mapToDouble(axis -> value.applyAsDouble("TELESCOPE 2 " + axis + " (m)"))
                .toArray());
        SimulatedStation station = station(movingTo(yebesM, 2017.255, value.applyAsDouble("TELESCOPE 2 OFFSET (m)")));
        track(station, "2017-04-04T01:30:00Z", "3c279");

        List<String> calc = Files.readAllLines(RealData.file("vlbi/difx/ma008_1.im")).stream()
                .filter(line -> line.matches("SRC 0 ANT 2 (DELAY|DRY|WET).*"))
                .toList();
        for (int interval = 0; interval < 3; interval++) {
            JsonNode delay = delays.get(interval);
            double calcUs = calc.subList(3 * interval, 3 * interval + 3).stream()
                    .mapToDouble(line ->
                            Double.parseDouble(line.split(":")[1].strip().split("\\s+")[0]))
                    .sum();
            assertThat(time(delay, "start"))
                    .isEqualTo(Instant.parse("2017-04-04T01:30:00Z").plusSeconds(120L * interval));
            assertThat(Json.polynomial(delay, "vacuum_us", 0)).isCloseTo(calcUs, within(50e-6));
            assertQuality(delay, "ok", "");
        }
        assertThat(station.track("dish", "{\"target\":\"1253-055\"}").errors).isEmpty();
        assertThat(Json.polynomial(last(), "vacuum_us", 0))
                .isCloseTo(Json.polynomial(delays.get(2), "vacuum_us", 0), within(1e-3));
    }

    @Test
    void eachIntervalComesFourMinutesAheadAndJoinsTheLast() throws IOException {
        SimulatedStation station = tracking(26_560, 60).run(900);

        var firstSeen = new TreeMap<Instant, JsonNode>();
        delays.forEach(delay -> firstSeen.putIfAbsent(time(delay, "start"), delay));
        List<JsonNode> intervals = List.copyOf(firstSeen.values());
        assertThat(intervals).hasSize(10);
        for (int i = 2; i < intervals.size(); i++) {
            JsonNode delay = intervals.get(i);
            int aheadS = i == 2 ? 230 : 239; // tracking began a few seconds into the first interval
            assertThat(time(delay, "time").plusSeconds(aheadS)).isBefore(time(delay, "start"));
            assertThat(Json.polynomial(delay, "vacuum_us", 0))
                    .isCloseTo(Json.polynomial(intervals.get(i - 1), "vacuum_us", 120), within(1e-8));
            assertThat(Stream.of("delay_us", "dry_us", "wet_us")
                            .mapToDouble(term -> Json.polynomial(delay, term, 77))
                            .sum())
                    .isCloseTo(Json.polynomial(delay, "vacuum_us", 77), within(1e-8));
            assertQuality(delay, "ok", "");
        }
        assertThat(station.newest("status").at("/telescopes/dish/target").asText())
                .isEqualTo("Probe");

        station.track("dish", "{\"target\":null}");
        delays.clear();
        assertThat(station.run(30)
                        .newest("status")
                        .at("/telescopes/dish/target")
                        .isNull())
                .isTrue();
        assertThat(delays).isEmpty();
    }

    @Test
    void withoutWeatherOnlyTheVacuumDelayIsKnown() throws IOException {
        SimulatedStation station = tracking(4e5, 60).fault("met", Fault.SILENCE).run(65);

        assertQuality(last(), "stale", "");
        assertThat(Stream.of("delay_us", "dry_us", "wet_us"))
                .allMatch(term -> last().get(term).isNull());
        assertThat(Json.polynomial(last(), "vacuum_us", 0)).isBetween(14e3, 17e3);

        station.fault("met", Fault.NONE).run(4);
        assertThat(Json.polynomial(last(), "dry_us", 0)).isBetween(0.008, 0.011);
    }

    @Test
    void saysWhenAPolynomialCannotFollowALowOrbitAndWhenItHasSet() throws IOException {
        tracking(6800, 60).run(600);

        assertThat(delays)
                .filteredOn(delay -> Json.number(delay, "fit_error_ps") > 1)
                .isNotEmpty()
                .allSatisfy(delay -> assertQuality(delay, "suspect", "strays from the model"));
        assertQuality(last(), "suspect", "below the horizon");
    }

    @Test
    void anOrbitIsNotExtrapolatedAndANewOneCarriesOn() throws IOException {
        SimulatedStation station = tracking(4e5, 9).run(700);

        assertThat(delays).allMatch(delay -> !time(delay, "valid_until").isAfter(Made.START.plusSeconds(540)));
        assertThat(station.errors).singleElement().asString().contains("its orbit covers", "to 2027-03-01T00:10:09");
        assertThat(station.newest("status").at("/telescopes/dish/target").isNull())
                .isTrue();

        Made.oem(target("next.oem"), "PROBE", 4e5, Made.START, 5, 60);
        station.run(3);
        assertThat(last().get("file").asText()).isEqualTo("next.oem");
        assertThat(time(last(), "start")).isEqualTo(Made.START.plusSeconds(840));
    }

    /** Each winner's name comes first in one case and last in the other, so that the order of names cannot decide. */
    @ParameterizedTest
    @CsvSource({"a,b", "b,a"})
    void ofTheFilesThatServeTheMostRecentlyModifiedCounts(String older, String newer) throws IOException {
        List<String> names = List.of(older, newer);
        for (int age = 0; age < 2; age++) {
            String name = names.get(age);
            for (Path file : List.of(
                    Made.finals(target(name + ".eop"), TODAY_MJD - 2, 5, 1e-5),
                    Made.oem(target(name + ".oem"), "PROBE", age == 0 ? 6800 : 4e5, Made.START, -10, 60),
                    Made.file(target(name + ".csv"), "name,ra_deg,dec_deg\nQ,30,80\n"))) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000L * (1 + age)));
            }
        }
        Made.finals(target("past.eop"), TODAY_MJD - 9, 5, 1e-5);
        Made.file(target("other.csv"), "name,ra_deg,dec_deg\nOTHER,30,80\n");

        SimulatedStation station = station("").run(3).track("dish", PROBE);
        assertThat(last().get("eop_file").asText()).isEqualTo(newer + ".eop");
        assertThat(last().get("file").asText()).isEqualTo(newer + ".oem");
        double vacuumUs = Json.polynomial(last(), "vacuum_us", 0);
        assertThat(vacuumUs).isBetween(14e3, 17e3);

        Made.oem(target("past.oem"), "PROBE", 6800, Made.START, -60, -30);
        delays.clear();
        station.run(12);
        assertThat(Json.polynomial(last(), "vacuum_us", 0)).isEqualTo(vacuumUs);

        station.track("dish", "{\"target\":\"Q\"}");
        assertThat(last().get("file").asText()).isEqualTo(newer + ".csv");
    }

    @Test
    void aDamagedFileOrARefusedTargetLeavesTheDelaysAsTheyAre() throws IOException {
        SimulatedStation station = tracking(4e5, 60);
        Made.file(target("probe.txt"), Files.readString(target("probe.txt")).replace("GCRF", "TEME"));
        station.track("dish", "{\"target\":\"voyager\"}").run(300);

        assertThat(station.errors)
                .hasSize(2)
                .asString()
                .contains("the known ones are PROBE", "probe.txt, line 5: REF_FRAME");
        assertThat(time(last(), "start")).isEqualTo(Made.START.plusSeconds(480));
    }

    @Test
    void earthOrientationMustBeThereAndFresh() throws IOException {
        Made.oem(target("probe.oem"), "PROBE", 4e5, Made.START, -10, 60);
        SimulatedStation station = station("").run(3).track("dish", PROBE);
        assertThat(station.newest("error").toString()).contains("no Earth orientation", "\"id\":1");

        Made.finals(target("old"), TODAY_MJD - 9, 5, 0);
        assertThat(station.track("dish", PROBE).newest("error").toString())
                .contains("covers 2027-02-20T00:00:00Z to 2027-02-24");
        assertThat(delays).isEmpty();

        Made.finals(target("predicted"), TODAY_MJD - 2, 5, 0.01);
        station.track("dish", PROBE);
        assertQuality(last(), "suspect", "UT1 is predicted far ahead");
        assertThat(Json.number(last(), "eop_error_ps"))
                .isCloseTo(0.01 * 7.292e-5 * 4_352_000 / 299.79e-6, withinPercentage(1));
    }

    @Test
    void aBarycentricOrbitIsSuspectUntilItsEarthArrives() throws IOException {
        Path vectors = Checkout.vectors("vlbi");
        SimulatedStation station = station("latitude_deg = 0\nlongitude_deg = 0\n");
        for (String file : List.of("finals2000A.txt", "HAYABUSA.oem")) {
            Files.copy(vectors.resolve(file), target(file));
        }
        track(station, "2020-01-05T03:00:00Z", "hayabusa");
        assertQuality(last(), "suspect", "analytic Earth");

        Files.copy(vectors.resolve("ephemeris/EARTH.oem"), target("earth.oem"));
        station.run(3);
        assertThat(last().get("reasons").toString()).doesNotContain("analytic Earth");
        assertThat(Json.number(last(), "ephemeris_error_ps")).isZero();
    }

    @Test
    void afterAJumpOfTheDateNothingOldGoesOut() throws IOException {
        SimulatedStation station = tracking(4e5, 300);
        delays.clear();
        station.dateErrorMs = 7_200_000;
        station.run(3);

        assertThat(delays)
                .extracting(delay -> delay.get("start").asText().substring(11, 16))
                .containsExactly("02:00", "02:02", "02:04");
    }
}
