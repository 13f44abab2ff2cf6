package org.taud.tests.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.taud.cli.testing.Command;
import org.taud.testing.Checkout;
import org.taud.testing.Configs;
import org.taud.testing.Csv;
import org.taud.testing.Json;

/** The packaged service on a cable that repeats one reading, so that every value marked ok has one right answer. */
public final class Audited implements AutoCloseable {
    public static final String AT_20 = "{\"azimuth_deg\":120,\"elevation_deg\":20}";

    /** A made-up reply of a MET4: 897.316 hPa, 12.48 °C and 63.7 %. */
    public static final String MET_REPLY = "$WIXDR,P,.897316,B,DQ 10001,C,12.48,C,DQRHT001,H,63.7,P,DQRHT001\r\n";

    // The right results for that reply at the station and telescopes of Configs, computed apart from taud from the
    // hypsometric equation and the formulas of the IERS Conventions (2010), chapter 9.
    public static final double STATION_PRESSURE_HPA = 897.059458640;
    public static final double LASER_SLANT_AT_20_M = 6.283915870;
    public static final double DISH_ZHD_M = 2.039090644;
    public static final double DISH_ZWD_M = 0.093636573;

    private static final Map<String, Double> RIGHT = Map.of(
            "meteo pressure_hpa", STATION_PRESSURE_HPA,
            "telescope/laser/slant slant_m", LASER_SLANT_AT_20_M,
            "telescope/dish/troposphere zhd_m", DISH_ZHD_M);

    public final Lab lab;
    private final List<String> wrong = new CopyOnWriteArrayList<>();

    public Audited(Path folder) throws IOException {
        lab = new Lab(folder);
    }

    public static Predicate<JsonNode> at(String pointer, String value) {
        return message -> message.at(pointer).asText().equals(value);
    }

    public Process plugIn() throws IOException {
        Process cable = lab.cable("met");
        new Player(lab, "met").replyWith(MET_REPLY);
        return cable;
    }

    public Path config(String moreTables) throws IOException {
        return lab.config(moreTables + Configs.MET + "interval_s = 0.2\n" + Configs.TELESCOPES);
    }

    /** Behind a command such as {@code env}, if one is given. */
    public Process run(Path config, String... wrapper) throws IOException {
        return lab.start(
                "run",
                Stream.concat(
                                Stream.of(wrapper),
                                Stream.of(Checkout.ROOT.resolve("taud"), "run", "--config", config)
                                        .map(String::valueOf))
                        .toList());
    }

    public Client client() throws MqttException {
        Client client = lab.client("test");
        client.tap = (topic, payload) -> RIGHT.forEach((field, right) -> {
            if (field.startsWith(topic + " ")
                    && payload.contains("\"quality\":\"ok\"")
                    && !(Math.abs(Json.parse(payload).path(field.split(" ")[1]).asDouble() - right) < 1e-5)) {
                wrong.add(payload);
            }
        });
        return client;
    }

    /** Waits for weather that is new, and then asks for a slant. */
    public void assertWorks(Client client, int withinS) throws Exception {
        String since = client.forget()
                .await("meteo", withinS, Json.has("quality", "ok"))
                .get("time")
                .asText();
        client.await(
                "meteo",
                withinS,
                Json.has("quality", "ok").and(Json.has("time", since).negate()));
        assertThat(client.ask("laser", AT_20).get("quality").asText()).isEqualTo("ok");
    }

    /** The times of the journal's readings, each of which must be whole. */
    public NavigableSet<Instant> journalled(Path config) {
        Command export = Command.run("export", "meteo", "--config", config);
        assertThat(export.exit()).as(export.err()).isZero();
        List<Map<String, String>> rows = export.rows();
        assertThat(rows)
                .isNotEmpty()
                .allSatisfy(row ->
                        assertThat(Csv.number(row, "pressure_hpa")).isCloseTo(STATION_PRESSURE_HPA, within(1e-5)));
        return rows.stream().map(row -> Instant.parse(row.get("time"))).collect(Collectors.toCollection(TreeSet::new));
    }

    /** The journal's time of a reading and the topic's are rounded apart. */
    public static void assertHolds(NavigableSet<Instant> journalled, Collection<Instant> published) {
        assertThat(published)
                .isNotEmpty()
                .allSatisfy(time -> assertThat(journalled.subSet(time.minusMillis(50), time.plusMillis(50)))
                        .as("a row at %s", time)
                        .isNotEmpty());
    }

    public static List<Instant> readings(Client client) {
        return client.drain("meteo").stream()
                .filter(Json.has("quality", "ok"))
                .map(meteo -> Instant.parse(meteo.get("time").asText()))
                .toList();
    }

    @Override
    public void close() throws Exception {
        lab.close();
        assertThat(wrong).isEmpty();
    }
}
