package org.taud.service.telescope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.testing.Json.assertQuality;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.testing.Made;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Checkout;
import org.taud.testing.Configs;
import org.taud.testing.Json;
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

    /** Yebes in a real job. Its model differs from taud's at one station by the ocean's load, among other things. */
    @Test
    void givesWhatCalcGaveForARealScan() throws IOException {
        Made.file(
                target("eop"),
                Made.finalsRow(57_845, 0.00580, 0.37903, 0.468894, 0)
                        + Made.finalsRow(57_846, 0.00632, 0.37999, 0.467470, 0)
                        + Made.finalsRow(57_847, 0.00720, 0.38105, 0.466120, 0)
                        + Made.finalsRow(57_848, 0.00837, 0.38266, 0.464786, 0)
                        + Made.finalsRow(57_849, 0.00954, 0.38464, 0.463421, 0));
        Files.copy(RealData.file("vlbi/catalogs/icrf3sx.txt"), target("icrf3sx.txt"));
        Made.file(
                target("own.csv"),
                "name,ra_deg,dec_deg\n3C279," + Math.toDegrees(3.3867508046241599) + ","
                        + Math.toDegrees(-0.101042564542168));
        // Ten years earlier, its plate had it elsewhere.
        SimulatedStation station = station("""
                x_m = 4848761.704638
                y_m = -261484.307800
                z_m = 4123085.409673
                vx_m_per_year = 0.01
                vy_m_per_year = 0.02
                vz_m_per_year = -0.03
                epoch = 2007.255
                axis_offset_m = 2.0003
                """);
        station.dateErrorMs = Instant.parse("2017-04-04T01:30:00Z").toEpochMilli() - SimulatedStation.START_MS;
        station.run(3).track("dish", "{\"target\":\"3c279\"}");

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
    void eachIntervalComesOverOneAheadAndJoinsTheLast() throws IOException {
        SimulatedStation station = tracking(26_560, 60).run(900);

        var firstSeen = new TreeMap<Instant, JsonNode>();
        delays.forEach(delay -> firstSeen.putIfAbsent(time(delay, "start"), delay));
        List<JsonNode> intervals = List.copyOf(firstSeen.values());
        assertThat(intervals).hasSize(10);
        for (int i = 2; i < intervals.size(); i++) {
            JsonNode delay = intervals.get(i);
            assertThat(time(delay, "time").plusSeconds(230)).isBefore(time(delay, "start"));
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
        station.dateErrorMs = Instant.parse("2020-01-05T03:00:00Z").toEpochMilli() - SimulatedStation.START_MS;
        station.run(3).track("dish", "{\"target\":\"hayabusa\"}");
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
