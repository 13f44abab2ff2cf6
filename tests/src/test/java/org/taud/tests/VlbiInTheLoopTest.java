package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.formats.testing.MadeJob;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Utc;
import org.taud.testing.Checkout;
import org.taud.testing.Configs;
import org.taud.testing.Csv;
import org.taud.testing.Json;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;
import org.taud.tests.rig.Player;

/** A VLBI station as the packaged service, between a pseudo-terminal and Mosquitto, against the commands. */
class VlbiInTheLoopTest {
    private static final double ORBIT_KM = 100_000;
    private static final List<String> TARGETS = List.of("PROBE", "NORTH");
    private static final Site DISH = new Site(47.067136, 15.493365, 1062);

    @TempDir
    Path folder;

    private final Instant minute = Instant.now().truncatedTo(ChronoUnit.MINUTES);
    private final int firstMjd = Utc.of(minute).mjd() - 2;

    @Test
    void publishesThePolynomialsAndCalibratedValuesThatTheCommandsGive() throws Exception {
        Path set = Checkout.vectors("delta-vlbi");
        try (var lab = new Lab(folder)) {
            lab.mosquitto();
            lab.cable("met");
            new Player(lab, "met").replyWith("$WIXDR,P,0.890000,B,DQ1,C,10.00,C,T1,H,50.0,P,T1\r\n");
            Made.finals(folder.resolve("targets/finals2000A.daily"), firstMjd, 5, 1e-5);
            Made.oem(folder.resolve("targets/probe.oem"), "PROBE", ORBIT_KM, minute, -20, 30);
            Made.file(folder.resolve("targets/sources.csv"), "name,ra_deg,dec_deg\nNORTH,30,80\n");
            Client client = lab.client("test");
            lab.taud(
                    "run",
                    "--config",
                    lab.config(Configs.MET + Configs.TELESCOPES + "targets_dir = \"targets\"\naxis_offset_m = 1.5\n"
                            + "[vlbi]\nstations_file = \"" + set.resolve("stations.csv") + "\"\n"));
            double pressureHpa =
                    Json.number(client.await("telescope/dish/troposphere", Json.has("quality", "ok")), "pressure_hpa");

            for (String target : TARGETS) {
                client.publish("telescope/dish/track", "{\"target\":\"" + target + "\"}");
                JsonNode delay = client.await(
                        "telescope/dish/delay",
                        Json.has("target", target)
                                .and(message -> Instant.parse(
                                                message.get("start").asText())
                                        .isAfter(Instant.now().plusSeconds(120))));
                assertQuality(delay, "ok", "");
                compareWithDifx(delay);
                compareWithSlant(delay, pressureHpa);
            }
            compareWithCalibrate(client, set);
        }
    }

    private void compareWithDifx(JsonNode delay) throws IOException {
        Command difx = Command.run("vlbi", "difx", job(delay));
        for (double seconds : new double[] {0, 41, 120}) {
            double vacuumUs = difx.out()
                    .lines()
                    .filter(line -> line.matches("SRC 0 ANT 0 (DELAY|DRY|WET).*"))
                    .limit(3)
                    .map(line -> Json.parse("{\"c\":[" + line.split(":")[1].replace('\t', ',') + "]}"))
                    .mapToDouble(line -> Json.polynomial(line, "c", seconds))
                    .sum();
            double liveUs = Stream.of("delay_us", "dry_us", "wet_us")
                    .mapToDouble(term -> Json.polynomial(delay, term, seconds))
                    .sum();
            assertThat(liveUs).as(difx.err()).isCloseTo(vacuumUs, within(1e-9));
        }
    }

    private void compareWithSlant(JsonNode delay, double pressureHpa) throws IOException {
        Path table = Made.file(
                folder.resolve("slant.csv"),
                "time,latitude_deg,longitude_deg,height_m,temperature_c,humidity_pct,pressure_hpa,elevation_deg\n"
                        + delay.get("time").asText() + ",47.067136,15.493365,1062,10,50," + pressureHpa + ","
                        + Json.polynomial(delay, "elevation_deg", 41));
        Map<String, String> slant = Command.run("slant", table).rows().get(0);
        double wetM = 299.792458 * Json.polynomial(delay, "wet_us", 41);
        assertThat(299.792458 * Json.polynomial(delay, "dry_us", 41) + wetM)
                .isCloseTo(Csv.number(slant, "slant_m"), within(1e-6));
        assertThat(wetM / Csv.number(slant, "zwd_m"))
                .isCloseTo(Csv.number(slant, "slant_m") / Csv.number(slant, "zenith_m"), within(0.01));
    }

    private void compareWithCalibrate(Client client, Path set) throws Exception {
        Path out = folder.resolve("calibrated.csv");
        Command.run(
                "vlbi",
                "calibrate",
                "--method",
                "causal",
                "--stations",
                set.resolve("stations.csv"),
                "--output",
                out,
                set.resolve("observations.csv"));
        for (Map<String, String> row : Csv.read(set.resolve("observations.csv"))) {
            client.publish("vlbi/residual", Json.message(row));
        }
        assertThat(Csv.read(out)).hasSize(180);
        for (Map<String, String> row : Csv.read(out)) {
            JsonNode live = client.next("vlbi/calibrated");
            assertThat(live.get("time").asText()).isEqualTo(row.get("time"));
            for (String field : List.of("residual_ns", "calibrated_ns", "uncertainty_ns")) {
                assertThat(Json.number(live, field)).isCloseTo(Csv.number(row, field), within(1e-9));
            }
        }
    }

    /** The same telescope, Earth orientation and source, for a scan that begins with that message. */
    private Path job(JsonNode delay) throws IOException {
        var job = new MadeJob(Instant.parse(delay.get("start").asText()))
                .telescope("DISH", "AZEL", 1.5, DISH.xM(), DISH.yM(), DISH.zM())
                .circling("PROBE", ORBIT_KM, minute, -20, 30)
                .quasar("NORTH", 30, 80)
                .scan(0, 60, TARGETS.indexOf(delay.get("target").asText()))
                .finals(firstMjd, 5);
        return Made.file(folder.resolve("job.calc"), job.text());
    }
}
