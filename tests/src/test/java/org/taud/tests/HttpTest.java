package org.taud.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.has;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.testing.Made;
import org.taud.service.journal.Entry;
import org.taud.testing.Checkout;
import org.taud.testing.Json;
import org.taud.testing.Programs;
import org.taud.tests.rig.Audited;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;

/** Health, metrics and history of the real process, for good clients and bad. */
class HttpTest {
    private final int port = Lab.freePort();
    private final String http = "[http]\nlisten = \"127.0.0.1:" + port + "\"\n";
    private Audited station;
    private Process cable;
    private Client client;

    @BeforeEach
    void wireUp(@TempDir Path folder) throws Exception {
        station = new Audited(folder);
        cable = station.plugIn();
        station.lab.mosquitto();
        client = station.client();
    }

    @AfterEach
    void close() throws Exception {
        station.close();
    }

    private String send(String request) {
        try (var socket = new Socket("127.0.0.1", port)) {
            socket.setSoTimeout(15_000);
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Socket open() throws IOException {
        Socket socket = station.lab.closeLater(new Socket("127.0.0.1", port));
        socket.setSoTimeout(30_000);
        return socket;
    }

    private String get(String path) {
        return send("GET " + path + " HTTP/1.1\r\nHost: station\r\n\r\n");
    }

    private String body(String path) {
        return get(path).split("\r\n\r\n", 2)[1];
    }

    private void awaitHealth(int code) {
        Lab.await("health " + code, 30, () -> get("/health").startsWith("HTTP/1.1 " + code));
    }

    private double metric(String name) {
        return body("/metrics")
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElse(Double.NaN);
    }

    @Test
    void healthAndMetricsFollowTheMeasurements() throws Exception {
        station.run(station.config(http + "[meteo]\nstale_after_s = 3\n"));
        station.assertWorks(client, 30);
        awaitHealth(200);
        assertThat(metric("taud_pressure_pascals")).isCloseTo(100 * Audited.STATION_PRESSURE_HPA, within(1e-3));
        assertThat(metric("taud_humidity_ratio")).isCloseTo(0.637, within(1e-9));

        cable.destroy();
        awaitHealth(503);
        assertThat(Json.parse(body("/health")).get("stale").toString())
                .contains("meteo", "telescope/laser/troposphere");
        assertThat(metric("taud_pressure_pascals")).isNaN();
        assertThat(metric("taud_quality{topic=\"meteo\",quality=\"stale\"}")).isEqualTo(1);
        station.plugIn();
        awaitHealth(200);
    }

    @Test
    void promtoolAcceptsTheMetricsAndTheRulesNameOnlyThose() throws Exception {
        Programs.require("promtool");
        Lab lab = station.lab;
        Process demo = lab.taud("demo", "--mqtt-port", 0, "--http-port", port);
        Lab.await("the page's address", 60, () -> lab.output("demo").contains(":" + port));
        Lab.await("the clock's offset", 30, () -> !Double.isNaN(metric("taud_clock_offset_seconds")));
        String metrics = body("/metrics");
        demo.destroy();
        demo.waitFor();
        Path rules = Checkout.ROOT.resolve("config/prometheus-alerts.yml");
        Files.writeString(lab.folder.resolve("metrics"), metrics);
        assertThat(lab.shell("promtool check metrics <metrics && promtool check rules " + rules))
                .contains("SUCCESS");
        assertThat(Pattern.compile("taud_\\w+").matcher(Files.readString(rules)).results())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(metrics).contains("# TYPE " + name.group() + " "));
    }

    @Test
    void answersOnlyGetAndHeadOfKnownPathsWhateverOthersHoldOpen() throws Exception {
        station.run(station.config(http));
        station.assertWorks(client, 30);
        for (int i = 0; i < 600; i++) {
            open().getOutputStream().write((i % 2 == 0 ? "GET /he" : "GET /uplot.js HTTP/1.1\r\n\r\n").getBytes(UTF_8));
        }
        awaitHealth(200);
        station.assertWorks(client, 5);

        assertThat(send("HEAD /?x=1 HTTP/1.0\n\n")).startsWith("HTTP/1.1 200").endsWith("\r\n\r\n");
        assertThat(send("POST /health HTTP/1.1\r\nContent-Length: 20000\r\n\r\n" + "x".repeat(20_000)))
                .startsWith("HTTP/1.1 405");
        assertThat(List.of("/index.html", "/../station.toml", "/page/", "/health/x", "//"))
                .allSatisfy(path -> assertThat(get(path)).startsWith("HTTP/1.1 404"));
        assertThat(send("\u0016\u0003 nonsense\r\n\r\n")).startsWith("HTTP/1.1 400");
        int longestQuery = 2048 - "GET /? HTTP/1.1".length();
        assertThat(get("/?" + "a".repeat(longestQuery))).startsWith("HTTP/1.1 200");
        assertThat(get("/?" + "a".repeat(longestQuery + 1))).startsWith("HTTP/1.1 414");
        assertThat(send("GET / HTTP/1.1\r\nA: " + "b".repeat(65_533) + "\r\n\r\n"))
                .startsWith("HTTP/1.1 200");
        assertThat(send("GET / HTTP/1.1\r\nA: " + "b".repeat(65_534) + "\r\n\r\n"))
                .startsWith("HTTP/1.1 431");
        assertThat(send("GET / HTTP/1.1\r\n" + "A: b\r\n".repeat(20_000))).startsWith("HTTP/1.1 431");
    }

    /** Each request stays just under the limit of 65536 bytes. Together they are more than the service's heap. */
    @Test
    void unfinishedRequestsCannotFillTheHeap() throws Exception {
        Process taud = station.run(station.config(http));
        station.assertWorks(client, 30);
        for (int i = 0; i < 900; i++) {
            String headers = i % 2 == 0 ? "A:b\r\n".repeat(12_000) : "A: " + "b".repeat(60_000);
            open().getOutputStream().write(("GET / HTTP/1.1\r\n" + headers).getBytes(UTF_8));
        }

        awaitHealth(200);
        station.assertWorks(client, 10);
        assertThat(taud.isAlive()).isTrue();
    }

    @Test
    void aConnectionIsClosedAfter20SecondsOrOnceThereAre256NewerOnes() throws Exception {
        station.run(station.config(http));
        station.assertWorks(client, 30);
        Socket oldest = open();
        long openedNs = System.nanoTime();
        Socket next = open();
        for (int i = 0; i < 255; i++) {
            open();
        }

        assertThat(oldest.getInputStream().read()).isEqualTo(-1);
        assertThat(Duration.ofNanos(System.nanoTime() - openedNs)).isLessThan(Duration.ofSeconds(19));
        assertThat(next.getInputStream().read()).isEqualTo(-1);
        assertThat(Duration.ofNanos(System.nanoTime() - openedNs))
                .isBetween(Duration.ofSeconds(20), Duration.ofSeconds(25));
    }

    /** The pressure rises by 1 hPa a day, and one day is missing. */
    @Test
    void aWeekOfSecondsComesFromTheJournal() throws Exception {
        long nowS = Instant.now().getEpochSecond();
        for (long day = nowS / 86_400 - 7; day <= nowS / 86_400; day++) {
            var rows = new StringBuilder("# taud journal, format 1\n");
            for (long s = 86_400 * day; s < Math.min(nowS, 86_400 * (day + 1)) && day != nowS / 86_400 - 3; s++) {
                rows.append(Entry.time(1000 * s) + ",met," + Math.round(890e3 + (s - nowS) / 86.4) / 1e3
                        + ",10.25,50.5,running,1047.4,0.5,0,0\n");
            }
            Made.file(
                    station.lab.folder.resolve("state/test/journal/meteo/" + LocalDate.ofEpochDay(day) + ".csv"),
                    rows.toString());
        }
        station.run(station.config(http));
        client.await("status", has("state", "online"));
        Lab.await(
                "the history",
                60,
                () -> Json.parse(body("/page/week"))
                        .at("/sensors/0/pressure_hpa/1")
                        .isNumber());

        JsonNode week = Json.parse(body("/page/week"));
        int gaps = 0;
        for (int i = 1; i < 355; i++) {
            JsonNode hpa = week.at("/sensors/0/pressure_hpa/" + i);
            double days =
                    (week.get("start_s").asDouble() + i * week.get("step_s").asDouble() - nowS) / 86_400;
            gaps += hpa.isNull() ? 1 : 0;
            assertThat(hpa.isNull() || Math.abs(hpa.asDouble() - (890.5 + days)) < 0.012)
                    .as("%s at %s days", hpa, days)
                    .isTrue();
        }
        assertThat(gaps).isBetween(50, 52);
    }
}
