package org.taud.service.station;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;

/** Each limit that {@code docs/mqtt.md} sets on what arrives, from just inside and just outside it. */
class RequestLimitsScenarioTest {
    private static final String POINTING = "{\"azimuth_deg\":120,\"elevation_deg\":20%s}";

    private final SimulatedStation station = new SimulatedStation(Configs.MET + Configs.TELESCOPES
                    + "[[telescope]]\nname = 'old'\nkind = 'optical'\nwavelength_nm = 532\nmodel = 'marini-murray'\n")
            .run(1);

    private List<String> errors() {
        return station.errors.stream().map(error -> error.get("error").asText()).toList();
    }

    private void assertLimit(String topic, String largest, String tooLarge, String message) {
        station.publish(topic, largest);
        assertThat(errors()).isEmpty();
        station.publish(topic, tooLarge);
        assertThat(errors()).singleElement().asString().contains(message);
    }

    @Test
    void aRequestMayHave16384Bytes() {
        String largest = "%-16384s".formatted(POINTING.formatted(""));

        assertLimit("telescope/laser/pointing", largest, largest + " ", "over 16384 bytes");
    }

    @Test
    void aRequestMayHave16Levels() {
        String levels = "[".repeat(15) + "]".repeat(15);

        assertLimit(
                "telescope/laser/pointing",
                POINTING.formatted(",\"x\":" + levels),
                POINTING.formatted(",\"x\":[" + levels + "]"),
                "nesting depth");
    }

    @Test
    void anIdMayHave128Characters() {
        String id = "a".repeat(128);

        assertLimit(
                "telescope/laser/pointing",
                POINTING.formatted(",\"id\":\"" + id + "\""),
                POINTING.formatted(",\"id\":\"a" + id + "\""),
                "at most 128 characters");
        assertThat(station.newest("telescope/laser/slant").get("id").asText()).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource({
        "laser,-360,20,false,ok",
        "laser,-360.001,20,false,refused",
        "laser,720,20,false,ok",
        "laser,720.001,20,false,refused",
        "laser,0,90,false,ok",
        "laser,0,90.001,false,refused",
        "laser,0,3,false,ok",
        "laser,0,2.999,false,suspect",
        "dish,0,3,false,ok",
        "dish,0,2.999,false,suspect",
        "laser,0,1,false,suspect",
        "laser,0,0.999,false,refused",
        "old,0,10,false,ok",
        "old,0,9.999,false,suspect",
        "laser,0,10,true,ok",
        "laser,0,9.999,true,suspect",
        "laser,0,5,true,suspect",
        "laser,0,4.999,true,refused"
    })
    void aDirectionIsAnsweredMarkedOrRefused(
            String telescope, String azimuthDeg, String elevationDeg, boolean refracted, String outcome) {
        station.point(
                telescope,
                "{\"azimuth_deg\":%s,\"elevation_deg\":%s,\"refracted\":%s}"
                        .formatted(azimuthDeg, elevationDeg, refracted));

        if (outcome.equals("refused")) {
            assertThat(errors()).singleElement().asString().contains("_deg is");
        } else {
            assertQuality(station.newest("telescope/" + telescope + "/slant"), outcome, "");
        }
    }

    @ParameterizedTest
    @CsvSource({"10,true", "9.999,false"})
    void refractionIsGivenFromTenDegreesUp(String elevationDeg, boolean isGiven) {
        station.point("laser", "{\"azimuth_deg\":0,\"elevation_deg\":" + elevationDeg + "}");

        assertThat(station.newest("telescope/laser/slant").hasNonNull("refraction_arcsec"))
                .isEqualTo(isGiven);
    }

    /** Twenty requests in each millisecond, for two seconds. */
    @Test
    void aFloodIsCutTo5000ASecondAfterABurstOf10000AndReportedOnceASecond() {
        byte[] request = POINTING.formatted("").getBytes(UTF_8);
        station.tickMs = 1;
        for (int ms = 0; ms < 2000; ms++) {
            for (int i = 0; i < 20; i++) {
                station.station.inbox().offer("taud/test/telescope/laser/pointing", request);
            }
            station.run(0.001);
        }
        station.tickMs = SimulatedStation.TICK_MS;
        JsonNode requests = station.run(3).newest("status").get("requests");

        assertThat(number(requests, "answered")).isCloseTo(10_000 + 2 * 5000, within(6.0));
        assertThat(number(requests, "answered") + number(requests, "dropped")).isEqualTo(40_000);
        assertThat(errors()).hasSize(3).allMatch(error -> error.contains("5000 a second"));
    }

    private static String numbers(int from, int count) {
        return IntStream.range(from, from + count)
                .mapToObj(i -> "\"v" + i + "\":1")
                .collect(Collectors.joining(",", "{", "}"));
    }

    @Test
    void housekeepingMayHave64NumbersInAMessage() {
        assertLimit("housekeeping", numbers(0, 64), numbers(0, 65), "64 numbers");
    }

    @Test
    void housekeepingMayHave256Names() {
        IntStream.range(0, 4).forEach(i -> station.publish("housekeeping", numbers(64 * i, 64)));

        assertLimit("housekeeping", numbers(255, 1), numbers(256, 1), "256 names");
    }

    @Test
    void housekeepingMayHave200NumbersASecondAfterABurstOf1000() {
        station.tickMs = 1000;
        for (int allowed : new int[] {1000, 200}) {
            for (int i = 0; i < allowed / 50; i++) {
                station.station
                        .inbox()
                        .offer("taud/test/housekeeping", numbers(0, 50).getBytes(UTF_8));
            }
            station.station.inbox().offer("taud/test/housekeeping", "{\"id\":7,\"v0\":1}".getBytes(UTF_8));
            station.run(1);
        }

        assertThat(errors()).hasSize(2).allMatch(error -> error.contains("200 values a second"));
        assertThat(station.errors).allMatch(error -> error.get("id").asInt() == 7);
    }

    private static String residual(String kind, String farStation, int second) {
        return """
                {"time":"%s","station1":"NEAR","station2":"%s","source":"Q","kind":"%s","residual_ns":1,"sigma_ns":0.1,
                 "elevation1_deg":40,"elevation2_deg":40,"u_m":0,"v_m":0}""".formatted(Instant.parse("2027-03-01T00:00:00Z").plusSeconds(second), farStation, kind);
    }

    private void reference(String farStation, int second) {
        station.publish("vlbi/residual", residual("reference", farStation, second));
    }

    private JsonNode calibrated(String farStation, int second) {
        return station.publish("vlbi/residual", residual("target", farStation, second))
                .newest("vlbi/calibrated");
    }

    @Test
    void aResidualsTextMayHave64Characters() {
        assertLimit(
                "vlbi/residual",
                residual("reference", "F".repeat(64), 0),
                residual("reference", "F".repeat(65), 0),
                "at most 64 characters");
    }

    @Test
    void aTargetNeedsFiveReferencesOfWhichOneIsAtMostThirtyMinutesOld() {
        IntStream.range(0, 4).forEach(second -> reference("FAR", second));
        assertQuality(calibrated("FAR", 10), "suspect", "too few references");

        reference("FAR", 4);
        assertQuality(calibrated("FAR", 4 + 1799), "ok", "[]");
        assertQuality(calibrated("FAR", 4 + 1801), "stale", "30 minutes");
    }

    @Test
    void aReferenceMayCome256Late() {
        IntStream.range(0, 300).forEach(i -> reference("FAR", 10 * i));

        assertLimit(
                "vlbi/residual",
                residual("reference", "FAR", 10 * (300 - 256) - 5),
                residual("reference", "FAR", 10 * (300 - 256) - 6),
                "over 256 later references");
    }

    @Test
    void the65thBaselineDisplacesTheOneUsedLongestAgo() {
        IntStream.range(0, 64).forEach(i -> reference("FAR" + i, 0));
        assertThat(number(calibrated("FAR0", 1), "references")).isOne();

        reference("FAR64", 0);
        assertThat(List.of("FAR0", "FAR1", "FAR2"))
                .extracting(far -> number(calibrated(far, 1), "references"))
                .containsExactly(1.0, 0.0, 1.0);
    }
}
