package org.taud.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.testing.Configs;
import org.taud.testing.Csv;
import org.taud.testing.Gfs;
import org.taud.testing.Json;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.ForecastServer;
import org.taud.tests.rig.Lab;
import org.taud.tests.rig.Player;

/** {@code pmf --download}, against a server on loopback only. */
class ForecastTest {
    @TempDir
    Path folder;

    private final ForecastServer server = new ForecastServer();

    ForecastTest() throws IOException {}

    @AfterEach
    void stop() {
        server.close();
    }

    private Command download(String settings) throws IOException {
        return Command.run(
                "pmf",
                "--download",
                "--config",
                Made.file(folder.resolve("station.toml"), Gfs.STATION + Gfs.LASER + server.table() + settings));
    }

    private List<Map<String, String>> product() throws IOException {
        return Csv.read(folder.resolve("products/pmf-laser.csv"));
    }

    private Instant firstRun() {
        return server.requests.get(0).run();
    }

    @Test
    void asksForItsRegionAtTheServersPaceAndOnlyOnce() throws IOException {
        assertThat(download("pause_s = 0.4\n").exit()).isZero();

        List<ForecastServer.Request> asked = List.copyOf(server.requests);
        assertThat(Duration.between(firstRun(), Instant.now()))
                .isBetween(Duration.ofMinutes(210), Duration.ofMinutes(571));
        assertThat(asked)
                .hasSameSizeAs(product())
                .allMatch(request -> request.region().equals("49.5,55,12.5,21.5"));
        assertThat(asked.get(1).arrivalNs() - asked.get(0).arrivalNs()).isGreaterThan(400_000_000);
        assertThat(Instant.parse(product().get(asked.size() - 1).get("time")))
                .isAfter(Instant.now().plusSeconds(7000));

        assertThat(download("pause_s = 0\n").out()).contains("is in place already");
        assertThat(server.requests).isEqualTo(asked);
    }

    @ParameterizedTest
    @CsvSource({
        "404,answers 404,1",
        "503,answers 503,3",
        "302,points to,1",
        "page,a web page,3",
        "cut,cut short,3",
        "silent,was silent,3",
        "trickle,too slow,3"
    })
    void aRunThatCannotBeHadWholeGivesWayToTheOneBefore(String fault, String message, int tries) throws IOException {
        server.mischief = (request, exchange) ->
                request.run().equals(firstRun()) && request.hours() == 0 && misbehave(fault, exchange);
        Command run = download("pause_s = 0\ntimeout_s = " + (fault.matches("silent|trickle") ? 0.3 : 20) + "\n");

        assertThat(run.err()).contains(message, "cannot be had");
        assertThat(server.requests)
                .filteredOn(request -> request.run().equals(firstRun()) && request.hours() == 0)
                .hasSize(tries);
        assertThat(product())
                .allMatch(row -> Instant.parse(row.get("run")).equals(firstRun().minus(Duration.ofHours(6))));
    }

    private static boolean misbehave(String fault, HttpExchange exchange) throws Exception {
        switch (fault) {
            case "page" -> ForecastServer.send(exchange, 200, "<!DOCTYPE html><p>Over Rate Limit".getBytes(UTF_8));
            case "cut" -> ForecastServer.send(exchange, 200, Arrays.copyOf(Gfs.regionalAs(Instant.EPOCH, 0), 300_000));
            case "silent" -> Thread.sleep(5000);
            case "trickle" -> {
                exchange.sendResponseHeaders(200, 0);
                for (int i = 0; i < 200; i++, Thread.sleep(30)) {
                    exchange.getResponseBody().write(0);
                    exchange.getResponseBody().flush();
                }
            }
            default -> {
                exchange.getResponseHeaders().add("Location", "/elsewhere");
                ForecastServer.send(exchange, Integer.parseInt(fault), new byte[1]);
            }
        }
        return true;
    }

    @Test
    void waitsAsLongAsABusyServerAsks() throws IOException {
        server.mischief = (request, exchange) -> {
            exchange.getResponseHeaders().add("Retry-After", "1");
            return server.requests.size() == 1 && ForecastServer.send(exchange, 429, new byte[1]);
        };

        assertThat(download("pause_s = 0\n").exit()).isZero();
        assertThat(server.requests.get(1).arrivalNs() - server.requests.get(0).arrivalNs())
                .isGreaterThan(1_000_000_000);
        assertThat(product()).allMatch(row -> Instant.parse(row.get("run")).equals(firstRun()));
    }

    @Test
    void withoutAnyRunNothingIsWritten() throws IOException {
        server.mischief = (request, exchange) -> ForecastServer.send(exchange, 403, new byte[1]);
        Command run = download("pause_s = 0\n");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(server.requests).hasSize(3);
        assertThat(folder.resolve("products")).doesNotExist();
    }

    /** The independent tracing has 1003.783 hPa here, and gradients of -0.2035 and 0.0566 mm. A millimetre is 29.569 at 10°. */
    @Test
    void fromTheServerToALiveSlantThatDiffersByAzimuth() throws Exception {
        try (var lab = new Lab(folder)) {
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
            double[] slantsMm = new double[4];
            for (int i = 0; i < slantsMm.length; i++) {
                JsonNode slant = client.ask("laser", "{\"elevation_deg\":10,\"azimuth_deg\":" + 90 * i + "}");
                assertThatObject(slant).matches(Json.has("quality", "ok")).matches(Json.has("mapping", "pmf"));
                slantsMm[i] = 1000 * Json.number(slant, "slant_m");
            }
            assertThat(new double[] {slantsMm[0] - slantsMm[2], slantsMm[1] - slantsMm[3]})
                    .containsExactly(new double[] {2 * 29.569 * -0.2035, 2 * 29.569 * 0.0566}, within(0.2));

            service.destroy();
            service.waitFor();
            Instant hour = Instant.now().truncatedTo(ChronoUnit.HOURS);
            Path now = Files.write(folder.resolve("now"), Gfs.regionalAs(hour, 0, (int)
                    Duration.between(hour, Instant.now()).toMinutes()));
            assertThat(Command.run("pmf", "--config", config, now).out())
                    .contains("the model's pressure minus the journal's is +0.78 hPa, over 1 time");
        }
    }
}
