package org.taud.service.telescope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.Json;

/** Residuals as they arrive, against an independent run of the same filter. */
class DeltaVlbiScenarioTest {
    private static final Path SET = Checkout.vectors("delta-vlbi");
    private static final String STATIONS = "[vlbi]\nstations_file = \"" + SET.resolve("stations.csv") + "\"\n";

    private final List<Map<String, String>> rows = new ArrayList<>(Csv.read(SET.resolve("observations.csv")));
    private final Map<String, Double> expectedNs = new HashMap<>();
    private SimulatedStation station = new SimulatedStation(STATIONS);

    DeltaVlbiScenarioTest() throws IOException {
        Csv.read(SET.resolve("calibrated.csv"))
                .forEach(row -> expectedNs.put(row.get("time") + row.get("station2"), Csv.number(row, "kalman_ns")));
    }

    private List<Map<String, String>> of(String kind) {
        return new ArrayList<>(
                rows.stream().filter(row -> row.get("kind").equals(kind)).toList());
    }

    private JsonNode send(Map<String, String> row) {
        station.publish("vlbi/residual", Json.message(row));
        return row.get("kind").equals("target") ? station.newest("vlbi/calibrated") : null;
    }

    private double worstPs(List<Map<String, String>> sent) {
        return sent.stream()
                .map(this::send)
                .filter(Objects::nonNull)
                .mapToDouble(answer -> 1000
                        * Math.abs(Json.number(answer, "calibrated_ns")
                                - expectedNs.get(answer.get("time").asText()
                                        + answer.get("station2").asText())))
                .max()
                .orElseThrow();
    }

    private static Map<String, String> with(Map<String, String> row, String column, Object value) {
        var changed = new HashMap<>(row);
        changed.put(column, "" + value);
        return changed;
    }

    @Test
    void referencesMayComeInAnyOrderTwiceOrFromAnotherYear() {
        List<Map<String, String>> references = of("reference");
        references.addAll(of("reference"));
        references.add(with(rows.get(30), "time", "2004-11-18T23:30:00Z"));
        references.add(with(rows.get(30), "time", "2105-11-18T23:30:00Z"));
        Collections.shuffle(references, new Random(3));
        references.forEach(this::send);

        assertThat(worstPs(of("target"))).isLessThan(0.001);
    }

    @Test
    void withoutTheStationsItsOwnLatitudeServes() {
        station = new SimulatedStation("");

        assertThat(worstPs(rows)).isLessThan(0.02);
    }

    @Test
    void tooFewReferencesAreNotPassedOffAsEnough() {
        JsonNode none = send(of("target").get(0));
        assertQuality(none, "stale", "no good reference");
        assertThat(none.get("calibrated_ns").isNull()).isTrue();

        List<Map<String, String>> baseline = rows.stream()
                .filter(row -> row.get("station2").equals("TSUKUBA"))
                .toList();
        List<JsonNode> answers = baseline.stream()
                .limit(10)
                .map(this::send)
                .filter(Objects::nonNull)
                .toList();
        assertThat(answers)
                .extracting(answer -> answer.get("references").asInt())
                .containsExactly(1, 2, 3, 4, 5);
        answers.subList(0, 4).forEach(answer -> assertQuality(answer, "suspect", "too few references"));
        assertQuality(answers.get(4), "ok", "");

        rows.forEach(this::send);
        assertQuality(station.newest("vlbi/calibrated"), "ok", "");
        assertQuality(send(with(of("target").get(0), "time", "2005-11-19T07:00:00Z")), "stale", "30 minutes");
    }

    @Test
    void anOutlierIsNamedAndLeftOutButAJumpOfTheClockIsFollowed() {
        rows.removeIf(row -> !row.get("station2").equals("MIZUSAWA"));
        rows.subList(0, 40).forEach(this::send);
        List<JsonNode> answers = rows.subList(40, 60).stream()
                .map(row -> send(with(row, "residual_ns", Csv.number(row, "residual_ns") + 50)))
                .filter(Objects::nonNull)
                .toList();

        assertThat(station.errors).hasSize(2).asString().contains("KASHIMA to MIZUSAWA is left out: it is an outlier");
        assertQuality(answers.get(0), "suspect", "the last reference was an outlier");
        assertQuality(answers.get(1), "stale", "outliers");
        assertThat(answers.subList(2, 10)).allMatch(answer -> Math.abs(Json.number(answer, "calibrated_ns")) < 1);
    }

    @Test
    void memoryIsBoundedAndAVeryLateRowIsRefused() {
        Instant start = Instant.parse("2005-11-18T00:00:00Z");
        IntStream.rangeClosed(1, 300).forEach(i -> send(with(rows.get(0), "time", start.plusSeconds(10L * i))));
        assertThat(station.errors).isEmpty();

        send(with(rows.get(0), "time", start));
        assertThat(station.newest("error").toString()).contains("over 256 later references");
        assertQuality(send(with(of("target").get(0), "time", start.plusSeconds(100))), "stale", "");
    }

    @Test
    void repeatsTheRowAndTakesTheIonosphereOff() {
        send(rows.get(0));
        Map<String, String> target = of("target").get(0);
        JsonNode plain = send(with(target, "id", 7));
        JsonNode corrected = send(with(target, "ionosphere_ns", "2.5e-1"));

        Json.parse(Json.message(with(target, "id", 7)))
                .properties()
                .forEach(field -> assertThat(plain.get(field.getKey())).isEqualTo(field.getValue()));
        assertThat(Json.number(plain, "calibrated_ns") - Json.number(corrected, "calibrated_ns"))
                .isCloseTo(0.25, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({
        "station2,USUDA,there is no station",
        "station2,kashima,are the same",
        "kind,quasar,expected reference or target",
        "time,noon,expected a time",
        "sigma_ns,0,sigma_ns is 0",
        "residual_ns,NaN,residual_ns must be a number",
        "elevation2_deg,-3,expected 1 to 90",
        "u_m,'',u_m is missing"
    })
    void aBadRowIsRefusedByNameAndDoesNoHarm(String column, String value, String message) {
        send(with(rows.get(0), column, value));

        assertThat(station.errors).singleElement().asString().contains("vlbi/residual", message);
        assertThat(worstPs(rows.subList(0, 30))).isLessThan(0.001);
    }
}
