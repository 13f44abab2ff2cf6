package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.testing.Checkout;
import org.taud.testing.Json;
import org.taud.testing.Programs;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;

class DemoTest {
    @Test
    void showsLiveValuesAndItsLineToPasteGetsASlant(@TempDir Path folder) throws Exception {
        try (var lab = new Lab(folder)) {
            Process demo = lab.taud("demo", "--mqtt-port", lab.mqttPort);
            Lab.await("live corrections", 30, () -> lab.output("demo").contains("slant at 20° 6."));
            String line = lab.output("demo")
                    .lines()
                    .filter(text -> text.contains(" ask demo "))
                    .findFirst()
                    .orElseThrow();

            for (String telescope : List.of("laser", "dish")) {
                assertThat(lab.start("paste", List.of("sh", "-c", line.replace(" laser ", " " + telescope + " ")))
                                .waitFor())
                        .isZero();
                // The view computes its slant from the troposphere topic alone. The weather moves a little meanwhile.
                Matcher shown = Pattern.compile("(?s).*" + telescope + " +ok .*?slant at 20° ([\\d.]+) m")
                        .matcher(lab.output("demo"));
                assertThat(shown.lookingAt()).isTrue();
                assertThat(number(Json.parse(lab.output("paste")), "slant_m"))
                        .isCloseTo(Double.parseDouble(shown.group(1)), within(0.002));
            }
            Programs.require("mosquitto_pub", "mosquitto_sub", "python3");
            String published = lab.output("demo")
                    .lines()
                    .filter(text -> text.contains("mosquitto_pub"))
                    .findFirst()
                    .orElseThrow();
            Client client = lab.client("demo");
            assertThat(lab.start("paste", List.of("sh", "-c", published)).waitFor())
                    .isZero();
            assertThat(number(client.next("telescope/laser/slant"), "slant_m")).isBetween(6.5, 6.8);
            JsonNode table = client.await("telescope/laser/prediction", Json.has("quality", "ok"));
            assertThat(table.at("/elevation_deg/0").asDouble())
                    .isBetween(10.0, table.at("/elevation_deg/60").asDouble());
            Lab.await("the pass on show", 10, () -> lab.output("demo").contains("demosat at "));
            Lab.await(
                    "the spacecraft on show", 15, () -> lab.output("demo").contains("tracking ok       demoprobe at "));
            Path script =
                    Files.writeString(folder.resolve("client.py"), Checkout.example("laser-ranging.md", "python"));
            lab.start("client", List.of("python3", "-u", script.toString(), "demo", "" + lab.mqttPort));
            Lab.await("the manual's client", 20, () -> lab.output("client").contains("\n"));
            assertThat(Double.parseDouble(lab.output("client").split("\\s+")[1]))
                    .isCloseTo(table.at("/flight_time_s/4").asDouble(), within(5e-4));
            assertThat(Command.run("watch", "--url", lab.url(), "--duration", 2).out())
                    .contains("demo: online", "hPa", "11 satellites");
            assertThat(Command.run("ask", "demo", "laser", "--azimuth", 0, "--elevation", 95, "--url", lab.url())
                            .err())
                    .contains("expected 1 to 90");

            demo.destroy();
            assertThat(demo.waitFor()).isZero();
        }
    }

    @Test
    void showsAUsoInOrbit() {
        Command demo = Command.run("demo", "--orbit", "--mqtt-port", 0, "--duration", 5);

        assertThat(demo.out())
                .containsPattern("relativistic rate -2\\.7\\d+e-10")
                .containsPattern("E, 49\\d{4}\\.\\d m");
    }

    @Test
    void usesAnotherPortWhenTheDefaultOneIsBusy() throws IOException {
        try (var blocker = new ServerSocket()) {
            try {
                blocker.bind(new InetSocketAddress("127.0.0.1", 1883));
            } catch (BindException busyAlready) {
                blocker.close();
            }
            Command demo = Command.run("demo", "--duration", 6);

            assertThat(demo.exit()).isZero();
            assertThat(demo.out()).contains("demo: online").doesNotContain(":1883");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"laser-station", "vlbi-station", "testbed", "simulated"})
    void theExampleConfigurationsAreValid(String name) {
        Command check = Command.run("check", "--config", Checkout.ROOT.resolve("config/" + name + ".toml"));

        assertThat(check.err()).isEmpty();
        assertThat(check.out()).contains("is valid");
    }
}
