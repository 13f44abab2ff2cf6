package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.has;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.testing.Configs;
import org.taud.testing.NeedsRealData;
import org.taud.testing.Programs;
import org.taud.testing.RealData;
import org.taud.tests.rig.Audited;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;
import org.taud.tests.rig.Player;

/** The packaged service between pseudo-terminals and Mosquitto. */
class StationInTheLoopTest {
    private static final String AT_20 = "{\"id\":\"a\",\"azimuth_deg\":120,\"elevation_deg\":20}";
    private static final String MADE_UP_REPLY = "$WIXDR,P,.890000,B,DQ1,C,10.00,C,T1,H,50.0,P,T1\r\n";

    private Lab lab;

    @BeforeEach
    void open(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @AfterEach
    void close() throws Exception {
        lab.close();
    }

    private static Predicate<JsonNode> instrument(String name, String state) {
        return status -> status.at("/instruments/" + name + "/state").asText().equals(state);
    }

    @Test
    void aReadingGivesTheRightDelaysUntilTheSensorFails() throws Exception {
        lab.mosquitto();
        lab.cable("met");
        Player met = new Player(lab, "met").replyWith(Audited.MET_REPLY);
        Client client = lab.client("test");
        lab.taud("run", "--config", lab.config("[meteo]\nstale_after_s = 3\n" + Configs.MET + Configs.TELESCOPES));

        assertThat(number(client.await("meteo", has("quality", "ok")), "pressure_hpa"))
                .isCloseTo(Audited.STATION_PRESSURE_HPA, within(1e-6));
        JsonNode slant = client.ask("laser", AT_20);
        assertThatObject(slant).matches(has("quality", "ok")).matches(has("id", "a"));
        assertThat(number(slant, "slant_m")).isCloseTo(Audited.LASER_SLANT_AT_20_M, within(1e-8));
        assertThat(number(slant, "two_way_ps"))
                .isCloseTo(2e12 * Audited.LASER_SLANT_AT_20_M / 299_792_458, within(0.001));
        JsonNode radio = client.await("telescope/dish/troposphere", has("quality", "ok"));
        assertThat(number(radio, "zhd_m")).isCloseTo(Audited.DISH_ZHD_M, within(1e-8));
        assertThat(number(radio, "zwd_m")).isCloseTo(Audited.DISH_ZWD_M, within(1e-8));

        // A damaged frame, and then one with a dead probe. The station is 0.257 hPa above the barometer.
        met.replyWith("$WIXDR,P,.89\u00ff$WIXDR,P,.897500,B,DQ1,C,-----,C,T1,H,-----,P,T1\r\n");
        assertThat(number(client.await("meteo", has("quality", "suspect")), "pressure_hpa"))
                .isCloseTo(897.243, within(0.001));
        client.await("status", status -> status.at("/instruments/met/rejected").asInt() > 0);

        met.replyWith("");
        client.await("telescope/laser/troposphere", has("quality", "stale"));
        assertThatObject(client.ask("laser", AT_20))
                .matches(has("quality", "stale"))
                .matches(has("slant_m", "null"));
    }

    /** The delays were computed apart from taud, from the IERS formulas and the hypsometric equation. The fix is gpsd's. */
    @Test
    @NeedsRealData
    void realCapturesGiveTheRightSlantAndFix() throws Exception {
        List<String> replies = Files.readAllLines(RealData.file("instruments/meteo/paroscientific-met-p9.txt"));
        byte[] m8t = Files.readAllBytes(RealData.file("instruments/gnss/u-blox-m8t-time.log"));
        lab.mosquitto();
        lab.cable("met");
        lab.cable("gps");
        Player met = new Player(lab, "met").replyWith(replies.get(0) + "\r\n");
        var gps = new Player(lab, "gps");
        Client client = lab.client("test");
        lab.taud(
                "run",
                "--config",
                lab.config("[meteo]\nstale_after_s = 3\n" + Configs.MET + Configs.GPS + Configs.TELESCOPES));

        assertThat(number(client.await("meteo", has("quality", "ok")), "pressure_hpa"))
                .isCloseTo(884.010669, within(1e-6));
        JsonNode slant = client.ask("laser", AT_20);
        assertThatObject(slant).matches(has("quality", "ok")).matches(has("id", "a"));
        assertThat(number(slant, "slant_m")).isCloseTo(6.198464340, within(1e-5));
        assertThat(number(slant, "two_way_ps")).isCloseTo(41351.703, within(0.07));
        JsonNode radio = client.await("telescope/dish/troposphere", has("quality", "ok"));
        assertThat(number(radio, "zhd_m")).isCloseTo(2.009546872, within(1e-8));
        assertThat(number(radio, "zwd_m")).isCloseTo(0.231789042, within(1e-8));

        client.await("status", instrument("gps", "silent"));
        gps.play(m8t);
        JsonNode fix = client.await("gnss", has("time", "2021-02-23T18:06:59.000Z"));
        assertThatObject(fix)
                .matches(has("valid", "true"))
                .matches(has("quality", "ok"))
                .matches(has("leap_seconds", "18"));
        assertThat(List.of(number(fix, "latitude_deg"), number(fix, "longitude_deg"), number(fix, "height_m")))
                .containsExactly(44.7654405, -68.8066651, 13.684);

        met.replyWith(replies.get(1) + "\r\n");
        assertThat(number(client.await("meteo", has("quality", "suspect")), "pressure_hpa"))
                .isCloseTo(887.76, within(0.01));
    }

    @Test
    void waitsForItsBrokerAndItsPortsAndOutlivesBoth() throws Exception {
        Process taud = lab.taud("run", "--config", lab.config(Configs.MET + Configs.GPS + Configs.TELESCOPES));
        Lab.await("a word on the broker", 30, () -> lab.output("run").contains("Connection refused"));
        Process broker = lab.mosquitto();
        Client client = lab.client("test");
        client.await("status", instrument("met", "absent"));

        for (int plugged = 0; plugged < 2; plugged++) {
            Process cable = lab.cable("met");
            new Player(lab, "met").replyWith(MADE_UP_REPLY);
            client.await("status", instrument("met", "ok").and(instrument("gps", "absent")));
            cable.destroy();
            client.await("status", instrument("met", "absent"));
        }

        broker.destroyForcibly().waitFor();
        lab.mosquitto();
        client = lab.client("test");
        client.await("meteo", 10, has("temperature_c", "10"));
        assertThatObject(client.ask("dish", AT_20)).matches(has("quality", "ok"));
        assertThat(lab.output("run").lines())
                .filteredOn(line -> line.contains("gps:"))
                .hasSize(1);

        taud.destroyForcibly();
        client.await("status", has("state", "offline"));
        assertThatObject(lab.client("test").next("status")).matches(has("state", "offline"));
    }

    /** A busy machine can only lengthen a pause, so the shortest one is judged. */
    @Test
    void triesItsBrokerEachSecond() throws Exception {
        var pausesS = new ArrayList<Double>();
        try (var hangsUp = new ServerSocket(lab.mqttPort, 1, InetAddress.getLoopbackAddress())) {
            hangsUp.setSoTimeout(30_000);
            lab.taud("run", "--config", lab.config(""));
            for (Socket connection = hangsUp.accept(); pausesS.size() < 4; ) {
                long closedNs = System.nanoTime();
                connection.close();
                connection = hangsUp.accept();
                pausesS.add((System.nanoTime() - closedNs) / 1e9);
                lab.closeLater(connection);
            }
        }

        assertThat(Collections.min(pausesS)).isBetween(1.0, 1.9);
    }

    @Test
    void retainedTopicsAreSentAtQos1AndAnswersAtQos0() throws Exception {
        Programs.require("mosquitto_sub");
        lab.mosquitto();
        Client client = lab.client("test");
        lab.taud("run", "--config", lab.config(Configs.TELESCOPES));
        client.next("status");
        lab.start(
                "sub",
                List.of("sh", "-c", "exec mosquitto_sub -h 127.0.0.1 -q 2 -t '#' -F '%t %q %r' -p " + lab.mqttPort));
        Lab.await("a retained status", 30, () -> lab.output("sub").contains("status 1 1"));

        client.ask("laser", AT_20);
        Lab.await("an answer", 30, () -> lab.output("sub").contains("laser/slant 0 0"));
    }

    /** The limit is on the whole packet, so it counts the topic too. */
    @Test
    void theBuiltInBrokerDropsAClientThatSendsOver128Kilobytes() throws Exception {
        String toml = Configs.STATION + "[mqtt]\nlisten = \"127.0.0.1:" + lab.mqttPort + "\"\n";
        lab.taud("run", "--config", Files.writeString(lab.folder.resolve("station.toml"), toml));
        Lab.await("a connection", 30, () -> lab.output("run").contains("publishing"));
        Client client = lab.client("test");

        client.publish("housekeeping", "x".repeat(128 * 1024 - 100));
        assertThat(client.next("error").get("error").asText()).contains("over 16384 bytes");
        assertThat(client.isConnected()).isTrue();
        client.publish("housekeeping", "x".repeat(128 * 1024));
        Lab.await("the end of the connection", 30, () -> !client.isConnected());
    }

    @Test
    void watchAndSimulateStopCleanlyOnSigterm() throws Exception {
        lab.mosquitto();
        Process simulate = lab.taud("simulate", "ticc", "--port", "tcp://127.0.0.1:" + Lab.freePort());
        Process watch = lab.taud("watch", "--url", lab.url());
        Lab.await(
                "both running",
                30,
                () -> lab.output("simulate").contains("playing")
                        && !lab.output("watch").isBlank());

        for (Process process : List.of(simulate, watch)) {
            process.destroy();
            assertThat(process.waitFor()).isZero();
        }
    }

    @Test
    void answersABurstInOrderAndSurvivesBadRequests() throws Exception {
        lab.mosquitto();
        lab.cable("met");
        new Player(lab, "met").replyWith(MADE_UP_REPLY);
        Client client = lab.client("test");
        lab.taud("run", "--config", lab.config(Configs.MET + Configs.TELESCOPES));
        client.await("meteo", has("quality", "ok"));

        client.publish("telescope/laser/pointing", "{azimuth");
        assertThat(client.next("error").get("error").asText()).contains("expected one JSON object");
        client.publish("telescope/laser/pointing", "x".repeat(60_000_000)); // more than the service's heap
        assertThat(client.next("error").get("error").asText()).contains("over 16384 bytes");

        for (int id = 0; id < 900; id++) {
            client.publish("telescope/laser/pointing", AT_20.replace("\"a\"", "" + id));
        }
        for (int id = 0; id < 900; id++) {
            assertThat(number(client.next("telescope/laser/slant"), "id")).isEqualTo(id);
        }
    }

    @Test
    void followsTheComputersClockFromAKernelPulseFile() throws Exception {
        lab.mosquitto();
        lab.taud("simulate", "linux-pps", "--port", "pps");
        Client client = lab.client("test");
        lab.taud("run", "--config", lab.config(Configs.instrument("pps", "linux-pps")));

        JsonNode clock = client.await("clock", message -> message.hasNonNull("frequency"));
        assertThat(number(clock, "offset_ns")).isCloseTo(25_000, within(4000.0));
    }

    @Test
    void probeShowsAReadingOrWhatToTry() throws Exception {
        lab.cable("met");
        new Player(lab, "met").replyWith(MADE_UP_REPLY);
        String pin = Configs.instrument("gpio99", "gpio-pulse");
        Command check = Command.run("check", "--probe", "--config", lab.config(Configs.MET + Configs.GPS + pin));

        assertThat(check.exit()).isEqualTo(1);
        assertThat(check.out())
                .contains("\"pressure_hpa\":890", "no such device")
                .containsPattern("FAILED +gpio99");
    }
}
