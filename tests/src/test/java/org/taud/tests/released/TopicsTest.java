package org.taud.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.testing.Json;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;

/** The demo is sent a release's requests, and must show every topic, field, route and metric that the release did. */
class TopicsTest {
    private static final int WITHIN_S = 120;

    private final Set<String> seen = new ConcurrentSkipListSet<>();
    private final HttpClient http = HttpClient.newHttpClient();

    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void everyFieldIsStillSentWithItsType(Release release, @TempDir Path folder) throws Exception {
        List<String> released = release.lines("fields.txt");
        try (var lab = new Lab(folder)) {
            int httpPort = Lab.freePort();
            lab.taud((Object[]) ("demo --fault silent-barometer --fault-after 20 --mqtt-port " + lab.mqttPort
                            + " --http-port " + httpPort)
                    .split(" "));
            Lab.await("the demo", 60, () -> lab.output("demo").contains("slant at 20° 6."));
            Client client = lab.client("demo");
            client.tap = (topic, payload) -> note(topic, Json.parse(payload));
            for (String request : release.lines("requests.txt")) {
                client.publish(request.split(" ", 2)[0], request.split(" ", 2)[1]);
            }
            for (int second = 0; second < WITHIN_S && !seen.containsAll(released); second++) {
                Thread.sleep(1000);
                notePages("http://127.0.0.1:" + httpPort);
            }
            Release.writeCurrent("fields.txt", seen);

            assertThat(seen).containsAll(released);
            assertThat(client.drain("error"))
                    .as("the requests that were refused")
                    .extracting(error -> error.get("id").asText())
                    .containsOnly("too low");
        }
    }

    private void note(String topic, JsonNode message) {
        Fields.of(message).forEach((path, type) -> {
            seen.add(topic + " " + path);
            if (!type.equals("null")) {
                seen.add(topic + " " + path + " " + type);
            }
        });
    }

    private void notePages(String origin) throws Exception {
        seen.add("GET / "
                + get(origin + "/").headers().firstValue("Content-Type").orElse(""));
        note("GET /health", Json.parse(get(origin + "/health").body()));
        get(origin + "/metrics")
                .body()
                .lines()
                .filter(line -> !line.startsWith("# HELP"))
                .map(line -> line.startsWith("#") ? line : line.replaceAll("=\"[^\"]*\"| \\S+$", ""))
                .forEach(metric -> seen.add("GET /metrics " + metric));
    }

    private HttpResponse<String> get(String url) throws Exception {
        return http.send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
