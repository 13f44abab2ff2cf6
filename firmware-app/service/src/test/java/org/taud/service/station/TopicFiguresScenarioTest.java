package org.taud.service.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.testing.Made;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Json;
import org.taud.testing.Slow;

/** The rates, spans and thresholds that the manual gives for what a station publishes. */
class TopicFiguresScenarioTest {
    @TempDir
    Path folder;

    private static Duration between(JsonNode message, String from, String to) {
        return Duration.between(
                Instant.parse(message.get(from).asText()),
                Instant.parse(message.get(to).asText()));
    }

    private static Map<String, Integer> messagesInAMinute(SimulatedStation station) {
        var counts = new HashMap<String, Integer>();
        station.listener = (topic, payload) -> counts.merge(topic.replace("taud/test/", ""), 1, Integer::sum);
        station.run(60);
        return counts;
    }

    /** The target of {@link Made#cpf} is 4000 km east and 2000 km up, and moves north at 100 m/s from 4000 km south. */
    private SimulatedStation laser(double elevationDeg) throws IOException {
        double northM = Math.sqrt(Math.pow(2e6 / Math.tan(Math.toRadians(elevationDeg)), 2) - 4e6 * 4e6);
        long steps = Math.round((northM + 4e6) / 100 / 300);
        Made.cpf(folder.resolve("targets/sat.cpf"), "sat", Made.START.minusSeconds(300 * steps), (int) steps + 12, 0);
        return new SimulatedStation(folder, Configs.MET + Configs.TELESCOPES_WITH_FOLDERS)
                .run(3)
                .track("laser", "{\"target\":\"sat\"}");
    }

    /** The target is over the north pole, at the Moon's distance. */
    private SimulatedStation dish(double latitudeDeg, double ut1SigmaS) throws IOException {
        Made.finals(folder.resolve("targets/finals2000A.all"), 61_463, 5, ut1SigmaS);
        Made.oem(folder.resolve("targets/probe.oem"), "PROBE", 4e5, Made.START, -10, 60);
        String dish = "[[telescope]]\nname = 'dish'\nkind = 'radio'\ntargets_dir = 'targets'\nlatitude_deg = ";
        return new SimulatedStation(folder, Configs.MET + dish + latitudeDeg + "\n")
                .run(3)
                .track("dish", "{\"target\":\"probe\"}");
    }

    @Test
    void eachRetainedTopicComesAtItsRate() {
        var station = new SimulatedStation(Configs.MET + Configs.TELESCOPES + Configs.testbed("monitor"));

        assertThat(messagesInAMinute(station.run(10.5)))
                .isEqualTo(Map.of(
                        "status", 60,
                        "meteo", 60,
                        "telescope/laser/troposphere", 60,
                        "telescope/dish/troposphere", 60,
                        "gnss", 60,
                        "clock", 60,
                        "clock/stability", 12,
                        "oscillator/rubidium", 60));
        assertThat(between(station.newest("status"), "time", "valid_until")).hasSeconds(10);
    }

    /** The last fix comes at 5.05 s. */
    @Test
    void aFixIsStaleAfterFiveSeconds() {
        SimulatedStation station = new SimulatedStation(Configs.GPS).run(5.5).fault("gps", Fault.SILENCE);

        assertQuality(station.run(4.45).newest("gnss"), "ok", "[]");
        assertQuality(station.run(0.2).newest("gnss"), "stale", "no fresh reading");
    }

    @Test
    void anAveragingTimeAppearsOnceThereAreFourTimesAsManySeconds() {
        var station = new SimulatedStation(Configs.testbed("monitor"));
        for (int i = 0; i < 60; i++) {
            JsonNode stability = station.run(5).newest("clock/stability");
            // N readings give N - 2 terms at 1 s.
            int readings = stability.at("/terms/0").asInt(-2) + 2;
            assertThat(stability.get("tau_s")).hasSize(Integer.SIZE - Integer.numberOfLeadingZeros(readings / 4));
        }

        assertThat(station.newest("clock/stability").get("tau_s").toString()).startsWith("[1,2,4,8,16,32");
    }

    @Test
    @Slow
    void theAveragingTimesReach32768Seconds() {
        var station = new SimulatedStation(Configs.testbed("monitor"));
        station.tickMs = 250;

        assertThat(station.run(4 * 32_768 + 1000).newest("clock/stability").get("tau_s"))
                .hasSize(16)
                .last()
                .hasToString("32768");
    }

    @Test
    void aPredictionComesEachSecondAndSpansFromFourSecondsAgoToOverAMinuteAhead() throws IOException {
        SimulatedStation station = laser(15);
        assertThat(messagesInAMinute(station)).containsEntry("telescope/laser/prediction", 60);

        JsonNode table = station.newest("telescope/laser/prediction");
        assertThat(between(table, "start", "time").toSeconds()).isEqualTo(4);
        assertThat(between(table, "time", "valid_until")).isGreaterThan(Duration.ofMinutes(1));
    }

    @ParameterizedTest
    @CsvSource({"10.05,true,true", "9.95,false,true", "1.01,false,true", "0.99,false,false"})
    void aPredictionHasRefractionFromTenDegreesUpAndADelayFromOne(
            double elevationDeg, boolean hasRefraction, boolean hasDelay) throws IOException {
        JsonNode table = laser(elevationDeg).newest("telescope/laser/prediction");

        assertThat(table.at("/elevation_deg/0").asDouble()).isCloseTo(elevationDeg, within(0.02));
        assertThat(table.at("/refraction_arcsec/0").isNumber()).isEqualTo(hasRefraction);
        assertThat(table.at("/troposphere_m/0").isNumber()).isEqualTo(hasDelay);
        assertThat(table.at("/flight_time_s/0").isNumber()).isEqualTo(hasDelay);
    }

    @Test
    void threeDelaysComeEveryTenSecondsEachForTwoMinutesFromAnEvenOne() throws IOException {
        SimulatedStation station = dish(47, 0).run(5);
        assertThat(messagesInAMinute(station)).containsEntry("telescope/dish/delay", 18);

        JsonNode third = station.newest("telescope/dish/delay");
        assertThat(Instant.parse(third.get("start").asText())).isEqualTo(Made.START.plusSeconds(240));
        assertThat(between(third, "start", "valid_until")).hasSeconds(120);
    }

    @ParameterizedTest
    @CsvSource({"0.00093,ok", "0.00096,suspect"})
    void aDelayIsSuspectWhenUt1MayCostOverANanosecond(double ut1SigmaS, String quality) throws IOException {
        JsonNode delay = dish(47.067136, ut1SigmaS).newest("telescope/dish/delay");

        assertThat(number(delay, "eop_error_ps") - 1000).isCloseTo(quality.equals("ok") ? -15 : 15, within(10.0));
        assertQuality(delay, quality, quality.equals("ok") ? "[]" : "UT1");
    }

    @ParameterizedTest
    @CsvSource({"3.85,3.05,ok", "3.75,2.95,suspect"})
    void aDelayIsSuspectBelowThreeDegrees(double latitudeDeg, double elevationDeg, String quality) throws IOException {
        JsonNode delay = dish(latitudeDeg, 0).newest("telescope/dish/delay");

        assertThat(Json.polynomial(delay, "elevation_deg", 60)).isCloseTo(elevationDeg, within(0.02));
        assertQuality(delay, quality, "");
    }

    @ParameterizedTest
    @CsvSource({"2000,0", "2001,1", "-2001,1"})
    void aJumpOfTheDateCountsFromTwoSecondsOn(int jumpMs, int jumps) {
        SimulatedStation station = new SimulatedStation("").run(1);
        station.dateErrorMs = jumpMs;

        assertThat(number(station.run(2).newest("status").get("date"), "jumps")).isEqualTo(jumps);
    }

    /** The first fix comes at once, and a status each second. */
    @ParameterizedTest
    @CsvSource({"9900,2,ok", "-9900,2,ok", "10100,10,unchecked", "10100,12,wrong", "-10100,12,wrong"})
    void theDateIsWrongWhenItHasBeenOverTenSecondsFromTheReceiversForTenSeconds(int errorMs, int afterS, String state) {
        var station = new SimulatedStation(Configs.GPS);
        station.dateErrorMs = errorMs;

        assertThat(station.run(afterS).newest("status").at("/date/state").asText())
                .isEqualTo(state);
    }
}
