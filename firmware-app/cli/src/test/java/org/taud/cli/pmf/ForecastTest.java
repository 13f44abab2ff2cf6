package org.taud.cli.pmf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.testing.Csv;
import org.taud.testing.ForecastServer;
import org.taud.testing.Gfs;
import org.taud.testing.Slow;

/** {@code pmf --download}, against a server on loopback only. */
@Slow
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
        server.handler = (request, exchange) ->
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
            case "cut" -> ForecastServer.send(exchange, 200, Arrays.copyOf(Gfs.regionalAs(Instant.EPOCH, 0), 30_000));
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
        server.handler = (request, exchange) -> {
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
        server.handler = (request, exchange) -> ForecastServer.send(exchange, 403, new byte[1]);
        Command run = download("pause_s = 0\n");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(server.requests).hasSize(3);
        assertThat(folder.resolve("products")).doesNotExist();
    }

    /** The timer asks when a run is a little over five hours old, and that makes 15 requests. */
    @Test
    void byDefaultItAsksForEveryThirdHourFromTheRunUntil36HoursFromNow() throws IOException {
        Path config = Made.file(
                folder.resolve("station.toml"), Gfs.STATION + Gfs.LASER + server.defaultTable() + "pause_s = 0\n");
        Instant before = Instant.now();
        assertThat(Command.run("pmf", "--download", "--config", config).exit()).isZero();
        int lastHour = server.requests.get(0).hours();

        assertThat(firstRun().plus(Duration.ofHours(lastHour)))
                .isBetween(
                        before.plus(Duration.ofHours(36)).minusSeconds(1),
                        Instant.now().plus(Duration.ofHours(39)));
        assertThat(server.requests)
                .hasSizeBetween(15, 17)
                .extracting(ForecastServer.Request::hours)
                .isEqualTo(IntStream.iterate(lastHour, hour -> hour >= 0, hour -> hour - 3)
                        .boxed()
                        .toList());
    }

    @Test
    void eachFurtherTryWaitsTwiceAsLong() throws IOException {
        server.handler =
                (request, exchange) -> server.requests.size() <= 2 && ForecastServer.send(exchange, 503, new byte[1]);

        assertThat(download("pause_s = 0.2\n").exit()).isZero();
        assertThat(server.requests.get(1).arrivalNs() - server.requests.get(0).arrivalNs())
                .isGreaterThan(400_000_000);
        assertThat(server.requests.get(2).arrivalNs() - server.requests.get(1).arrivalNs())
                .isGreaterThan(800_000_000);
    }
}
