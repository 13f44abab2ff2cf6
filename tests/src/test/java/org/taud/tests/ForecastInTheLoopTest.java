package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.testing.Configs;
import org.taud.testing.Csv;
import org.taud.testing.ForecastServer;
import org.taud.testing.Gfs;
import org.taud.testing.Json;
import org.taud.testing.TiltedAtmosphere;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;
import org.taud.tests.rig.Player;

/** The packaged {@code pmf --download} beside a running station, with a forecast server on loopback. */
class ForecastInTheLoopTest {
    @Test
    void fromTheServerToALiveSlantThatDiffersByAzimuth(@TempDir Path folder) throws Exception {
        try (var lab = new Lab(folder);
                var server = new ForecastServer()) {
            lab.mosquitto();
            lab.cable("met");
            new Player(lab, "met").replyWith("$WIXDR,P,1.003000,B,DQ1,C,20.00,C,T1,H,50.0,P,T1\r\n");
            Path config = Made.file(
                    folder.resolve("station.toml"),
                    Gfs.STATION + "[mqtt]\nurl = \"" + lab.url() + "\"\n"
                            + Configs.instrument("met", "paroscientific-met") + Gfs.LASER + server.table()
                            + "pause_s = 0\n");
            Client client = lab.client("test");
            Process service = lab.taud("run", "--config", config);
            client.await(
                    "telescope/laser/troposphere", Json.has("quality", "ok").and(Json.has("mapping", "fcula")));

            assertThat(lab.taud("pmf", "--config", config, "--download").waitFor())
                    .as(lab.output("pmf"))
                    .isZero();
            client.await("telescope/laser/troposphere", Json.has("mapping", "pmf"));
            Map<String, String> traced =
                    Csv.read(folder.resolve("products/pmf-laser.csv")).get(0);
            double[] slantsMm = new double[4];
            for (int i = 0; i < slantsMm.length; i++) {
                JsonNode slant = client.ask("laser", "{\"elevation_deg\":10,\"azimuth_deg\":" + 90 * i + "}");
                assertThatObject(slant).matches(Json.has("quality", "ok")).matches(Json.has("mapping", "pmf"));
                slantsMm[i] = 1000 * Json.number(slant, "slant_m");
            }
            // A millimetre of gradient is 29.569 mm at 10°, with opposite signs on opposite sides.
            assertThat(new double[] {(slantsMm[0] - slantsMm[2]) / 2 / 29.569, (slantsMm[1] - slantsMm[3]) / 2 / 29.569
                    })
                    .containsExactly(
                            new double[] {Csv.number(traced, "gn_mm"), Csv.number(traced, "ge_mm")}, within(1e-4))
                    .containsExactly(
                            new double[] {TiltedAtmosphere.GN_MM, TiltedAtmosphere.GE_MM},
                            within(TiltedAtmosphere.GRADIENT_TOLERANCE_MM));

            service.destroy();
            service.waitFor();
            Instant hour = Instant.now().truncatedTo(ChronoUnit.HOURS);
            Path now = Files.write(folder.resolve("now"), Gfs.regionalAs(hour, 0, (int)
                    Duration.between(hour, Instant.now()).toMinutes()));
            String report = Command.run("pmf", "--config", config, now).out();
            // The trace is good to 0.01 hPa, and the report has two decimals.
            assertThat(Double.parseDouble(report.split("minus the journal's is | hPa, over 1 time")[1]))
                    .isCloseTo(TiltedAtmosphere.STATION_HPA - 1003, within(0.015));
        }
    }
}
