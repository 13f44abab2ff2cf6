package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.has;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.testing.Checkout;
import org.taud.testing.Configs;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;
import org.taud.tests.rig.Player;

/** A laser station as the packaged service, between pseudo-terminals and Mosquitto. */
class LaserInTheLoopTest {
    private static final String NORTH_AT_10 = "{\"azimuth_deg\":0,\"elevation_deg\":10}";

    private static String reply(double pressureHpa) {
        return String.format(Locale.ROOT, "$WIXDR,P,%.6f,B,DQ1,C,10.00,C,T1,H,50.0,P,T1\r\n", pressureHpa / 1000);
    }

    private static double mapping(double a, double b, double c) {
        double sin = Math.sin(Math.toRadians(10));
        return (1 + a / (1 + b / (1 + c))) / (sin + a / (sin + b / (sin + c)));
    }

    @Test
    void takesUpAProductTracksATargetAndDoubtsADriftingBarometer(@TempDir Path folder) throws Exception {
        try (var lab = new Lab(folder)) {
            lab.mosquitto();
            lab.cable("met");
            lab.cable("spare");
            new Player(lab, "met").replyWith(reply(890));
            Player spare = new Player(lab, "spare").replyWith(reply(889.743));
            for (String name : List.of("laser", "dish", "targets")) {
                Files.createDirectory(folder.resolve(name));
            }
            Client client = lab.client("test");
            Path config = lab.config(
                    Configs.MET + Configs.instrument("spare", "paroscientific-met") + Configs.TELESCOPES_WITH_FOLDERS);
            Process taud = lab.taud("run", "--config", config);
            client.await(
                    "meteo",
                    meteo -> has("quality", "ok").test(meteo.at("/sensors/met"))
                            && has("quality", "ok").test(meteo.at("/sensors/spare")));
            double beforeM = number(client.ask("laser", NORTH_AT_10), "slant_m");

            Instant earlier = Instant.ofEpochSecond(Instant.now().getEpochSecond() - 3600);
            Made.product(
                    folder.resolve("laser/pmf.csv"), earlier, 7200, "0.0012,0.0028,0.06,1,0", "0.0012,0.0028,0.06,1,0");
            double zenithM = number(client.await("telescope/laser/troposphere", 10, has("mapping", "pmf")), "zenith_m");
            double afterM = number(client.ask("laser", NORTH_AT_10), "slant_m");
            System.out.println("after the product: " + 1000 * (afterM - beforeM) + " mm");
            // FCULa for this site at 10 °C; a gradient of 1 mm is 29.569 mm at 10°.
            assertThat(afterM - beforeM)
                    .isCloseTo(
                            zenithM * (mapping(0.0012, 0.0028, 0.06) - mapping(1.229704e-3, 2.98312e-3, 6.6730e-2))
                                    + 0.029569,
                            within(1e-5));

            Made.cpf(folder.resolve("targets/sat.cpf"), "sat", earlier, 48, 0);
            client.publish("telescope/laser/track", "{\"target\":\"sat\"}");
            JsonNode table = client.next("telescope/laser/prediction");
            assertThatObject(table).matches(has("quality", "ok")).matches(has("mapping", "pmf"));
            assertThat(Instant.parse(table.get("valid_until").asText()))
                    .isAfter(Instant.now().plusSeconds(30));

            for (int step = 1; step <= 3; step++) {
                spare.replyWith(reply(889.743 + 0.2 * step));
                Thread.sleep(1000);
            }
            assertQuality(client.await("meteo", 10, has("quality", "suspect")), "suspect", "met and spare differ");

            assertThatASecondStationKeepsOutOfTheJournal(lab);

            taud.destroy();
            assertThat(taud.waitFor()).isZero();
            assertThat(Command.run("export", "meteo", "--config", config).out())
                    .contains(",met,", ",890,", ",spare,", ",890.343,");
        }
    }

    private static void assertThatASecondStationKeepsOutOfTheJournal(Lab lab) throws IOException {
        String port = "tcp://127.0.0.1:" + Lab.freePort();
        lab.taud("simulate", "paroscientific-met", "--port", port);
        Path second = Files.writeString(
                lab.folder.resolve("second.toml"),
                Configs.STATION.replace("test", "second") + "state_dir = \"state/test\"\n[mqtt]\nurl = \"" + lab.url()
                        + "\"\n" + Configs.MET.replace("port = \"met", "port = \"" + port));
        lab.start("second", List.of(Checkout.ROOT.resolve("taud").toString(), "run", "--config", second.toString()));
        Lab.await(
                "a word on the shared journal",
                30,
                () -> lab.output("second").contains("another taud is writing there"));
    }
}
