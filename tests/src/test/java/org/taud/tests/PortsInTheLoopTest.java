package org.taud.tests;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.testing.Configs;
import org.taud.testing.Json;
import org.taud.testing.Programs;
import org.taud.tests.rig.Audited;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;
import org.taud.tests.rig.Player;

/** The packaged service with Debian's gpsd, a Field System's client, and its own recordings. */
class PortsInTheLoopTest {
    @TempDir
    Path folder;

    /** As the Field System does it: it sends nothing, and reads once. */
    private static String wx(int port) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(5000);
            byte[] reply = new byte[29];
            return new String(reply, 0, socket.getInputStream().read(reply), US_ASCII);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ubx", "tsip"})
    void readsAReceiverThatGpsdOwns(String protocol) throws Exception {
        Programs.require("gpsd");
        try (var lab = new Lab(folder)) {
            int port = Lab.freePort();
            String receiver = "tcp://127.0.0.1:" + Lab.freePort();
            List<String> gpsd = List.of("gpsd", "-N", "-n", "-b", "-S", "" + port, receiver);
            lab.mosquitto();
            lab.taud("simulate", "gnss", "--option", "protocol=" + protocol, "--port", receiver);
            Lab.await("the receiver", 30, () -> lab.output("simulate").contains("playing"));
            Process first = lab.start("gpsd", gpsd);
            Client client = lab.client("test");
            lab.taud(
                    "run",
                    "--config",
                    lab.config(Configs.GPS.replace("port = \"gps", "port = \"gpsd://127.0.0.1:" + port)));

            JsonNode gnss =
                    client.await("gnss", fix -> Json.has("quality", "ok").test(fix) && fix.hasNonNull("sawtooth_ns"));
            assertThat(Json.number(gnss, "latitude_deg")).isCloseTo(47.067136, within(1e-7));
            assertThat(client.await(
                                    "status",
                                    status -> status.at("/instruments/gps/accepted")
                                                    .asInt()
                                            > 0)
                            .at("/instruments/gps/rejected")
                            .asInt())
                    .isZero();

            first.destroy();
            client.await(
                    "status",
                    status -> status.at("/instruments/gps/state").asText().equals("absent"));
            lab.start("gpsd", gpsd);
            client.await(
                    "status",
                    status -> status.at("/instruments/gps/state").asText().equals("ok"));
        }
    }

    @Test
    void answersTheFieldSystemAndReplaysWhatItRecorded() throws Exception {
        try (var lab = new Lab(folder)) {
            int port = Lab.freePort();
            lab.mosquitto();
            lab.cable("met");
            lab.cable("rubidium");
            lab.taud("simulate", "prs10", "--port", "rubidium.far");
            Player met = new Player(lab, "met");
            Client client = lab.client("test");
            String server = "[meteo]\nstale_after_s = 3\n[field_system]\nlisten = \"127.0.0.1:" + port
                    + "\"\nheight_m = 1045\n";
            Process live = lab.taud(
                    "run",
                    "--config",
                    lab.config(Configs.MET + "record_file = \"met.rec\"\n" + Configs.RUBIDIUM + server));
            client.next("status");
            assertThat(wx(port)).isEqualTo(",,,,,");

            met.replyWith(Audited.MET_REPLY);
            JsonNode meteo = client.await("meteo", Json.has("quality", "ok"));
            assertThat(wx(port)).isEqualTo("12.5,897.3,63.7,,,");
            met.replyWith("");
            client.await("meteo", Json.has("quality", "stale"));
            assertThat(wx(port)).isEqualTo(",,,,,");
            live.destroy();
            live.waitFor();

            assertThat(Command.run(
                                    "record",
                                    "--config",
                                    folder.resolve("station.toml"),
                                    "--duration",
                                    3,
                                    "rubidium",
                                    folder.resolve("rubidium.rec"))
                            .exit())
                    .isZero();
            assertThat(Command.run("decode", "--model", "prs10", folder.resolve("rubidium.rec"))
                            .out())
                    .contains("\"temperature_c\":72.8", "\"arrival\":\"20");

            Client later = lab.client("replayed");
            Path config = lab.config(
                    (Configs.MET + Configs.RUBIDIUM).replaceAll("port = \"(\\w+)", "port = \"replay:$1.rec"));
            lab.taud(
                    "run",
                    "--config",
                    Files.writeString(config, Files.readString(config).replace("\"test\"", "\"replayed\"")));
            assertThat(Json.number(later.await("oscillator/rubidium", Json.has("quality", "ok")), "temperature_c"))
                    .isEqualTo(72.8);
            assertThat(later.await("meteo", Json.has("quality", "ok")).get("pressure_hpa"))
                    .isEqualTo(meteo.get("pressure_hpa"));
        }
    }
}
