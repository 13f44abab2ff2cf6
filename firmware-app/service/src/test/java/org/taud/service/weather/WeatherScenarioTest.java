package org.taud.service.weather;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;

/** The weather side of a whole station, in simulated time. */
class WeatherScenarioTest {
    private static final String AT_20 = "{\"azimuth_deg\":120,\"elevation_deg\":20}";

    private final SimulatedStation sim = new SimulatedStation(Configs.MET + Configs.TELESCOPES);

    private JsonNode slant(String telescope, String pointing) {
        return sim.point(telescope, pointing).newest("telescope/" + telescope + "/slant");
    }

    @Test
    void aSilentSensorTurnsAllThatDependsOnItStaleAndEmpty() {
        sim.run(5).fault("met", Fault.SILENCE).run(58);
        assertQuality(slant("laser", AT_20), "ok", "[]");

        sim.run(2);
        for (JsonNode message :
                List.of(sim.newest("meteo"), sim.newest("telescope/dish/troposphere"), slant("laser", AT_20))) {
            assertQuality(message, "stale", "no fresh reading from met");
            assertThat(List.of("pressure_hpa", "temperature_c", "zenith_m", "ah", "slant_m"))
                    .noneMatch(message::hasNonNull);
        }
        assertThat(sim.newest("status").at("/instruments/met/state").asText()).isEqualTo("silent");

        sim.fault("met", Fault.NONE).run(6);
        assertQuality(slant("laser", AT_20), "ok", "[]");
    }

    @Test
    void aJumpOfTheDateMakesNothingStaleAndKeepsNothingFresh() {
        sim.run(5).dateErrorMs = 3_000_000_000L;
        assertQuality(slant("laser", AT_20), "ok", "[]");

        sim.fault("met", Fault.SILENCE).dateErrorMs = -3_000_000_000L;
        assertQuality(sim.run(61).newest("meteo"), "stale", "met");
    }

    @Test
    void aDeadProbeKeepsThePressureAndSaysWhatStandsIn() {
        double beforeM = number(sim.run(5).newest("telescope/laser/troposphere"), "zenith_m");
        JsonNode meteo = sim.fault("met", Fault.DEAD_PROBE).run(2).newest("meteo");

        assertThat(number(meteo, "pressure_hpa")).isCloseTo(sim.world.pressureHpa() - 0.26, within(0.02));
        assertThat(meteo.get("humidity_pct").isNull()).isTrue();
        assertQuality(meteo, "suspect", "no humidity: corrections use its last one");
        assertThat(number(sim.newest("telescope/laser/troposphere"), "zenith_m"))
                .isCloseTo(beforeM, within(1e-4));

        sim.run(1800);
        assertQuality(slant("dish", AT_20), "suspect", "assume 50 %");
    }

    @Test
    void theSecondBarometerStandsInForTheFirstAndStepsBack() {
        var two = new SimulatedStation(Configs.MET + Configs.instrument("spare", "paroscientific-met"));

        assertThat(two.run(5).newest("meteo").get("instrument").asText()).isEqualTo("met");
        assertThat(two.fault("met", Fault.GARBAGE)
                        .run(62)
                        .newest("meteo")
                        .get("instrument")
                        .asText())
                .isEqualTo("spare");
        assertThat(two.newest("status").at("/instruments/met/state").asText()).isEqualTo("garbled");
        assertThat(two.fault("met", Fault.NONE)
                        .run(12)
                        .newest("meteo")
                        .get("instrument")
                        .asText())
                .isEqualTo("met");
    }

    @Test
    void aRefractedElevationGivesTheSlantOfItsGeometricOne() {
        sim.run(2).fault("met", Fault.SILENCE).run(1);
        JsonNode geometric = slant("laser", AT_20);
        double refractedDeg = 20 + number(geometric, "refraction_arcsec") / 3600;
        JsonNode refracted =
                slant("laser", "{\"azimuth_deg\":120,\"refracted\":true,\"elevation_deg\":" + refractedDeg + "}");

        assertThat(number(refracted, "slant_m")).isCloseTo(number(geometric, "slant_m"), within(1e-7));
        assertThat(number(refracted, "elevation_deg")).isEqualTo(refractedDeg);
    }

    @Test
    void aModelOutsideItsRangeSaysSo() {
        sim.run(2);

        assertQuality(slant("laser", AT_20.replace(":20", ":2")), "suspect", "extrapolated");
        assertQuality(slant("laser", AT_20.replace(":20", ":7,\"refracted\":true")), "suspect", "approximate");
        assertQuality(slant("laser", AT_20.replace(":20", ":7")), "ok", "[]");
        assertThat(sim.newest("telescope/laser/slant").get("refraction_arcsec").isNull())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "laser,0,91,elevation_deg is 91",
        "laser,0,-5,elevation_deg is -5",
        "laser,1e999,20,azimuth_deg is Infinity",
        "lazer,0,20,'has laser, dish'"
    })
    void anImpossibleRequestIsAnsweredOnError(String telescope, String azimuth, String elevation, String why) {
        JsonNode error = sim.run(2)
                .point(telescope, "{\"id\":7,\"azimuth_deg\":" + azimuth + ",\"elevation_deg\":" + elevation + "}")
                .newest("error");

        assertThat(error.get("error").asText()).contains(why);
        assertThat(number(error, "id")).isEqualTo(7);
        assertThat(error.get("topic").asText()).isEqualTo("taud/test/telescope/" + telescope + "/pointing");
    }

    @Test
    void everyRequestOfAFloodIsAnsweredOrCounted() {
        sim.run(2);
        for (int i = 0; i < 5000; i++) {
            sim.station.inbox().offer("taud/test/telescope/laser/pointing", AT_20.getBytes(UTF_8));
        }

        assertThat(sim.run(10).newest("status").get("requests"))
                .hasToString("{\"answered\":4096,\"refused\":0,\"dropped\":904}");
    }
}
