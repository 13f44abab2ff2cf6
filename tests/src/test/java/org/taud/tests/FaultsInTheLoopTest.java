package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taud.testing.Json.has;
import static org.taud.tests.rig.Audited.at;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.AtomicFile;
import org.taud.hal.Model;
import org.taud.hal.port.PortAddress;
import org.taud.hal.simulation.SimulatorHost;
import org.taud.hal.simulation.World;
import org.taud.models.geodesy.Site;
import org.taud.testing.Configs;
import org.taud.testing.Json;
import org.taud.testing.Programs;
import org.taud.tests.rig.Audited;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.FakeDate;
import org.taud.tests.rig.Lab;

/** What happens to a station in the field, done to the real process. */
class FaultsInTheLoopTest {
    private Audited station;
    private Lab lab;
    private Process broker;
    private Client client;

    @BeforeEach
    void wireUp(@TempDir Path folder) throws Exception {
        station = new Audited(folder);
        lab = station.lab;
        station.plugIn();
        // By default Mosquitto drops what a client is slow to read, and on a busy machine taud would miss a flood.
        broker = lab.mosquitto("max_queued_messages 0\n");
        client = station.client();
    }

    @AfterEach
    void close() throws Exception {
        station.close();
    }

    private long liveHeapKb(Process taud) throws Exception {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Programs.require(jcmd);
        String histogram = lab.shell(jcmd + " " + taud.pid() + " GC.class_histogram");
        return Long.parseLong(histogram
                        .substring(histogram.lastIndexOf("\nTotal"))
                        .strip()
                        .split("\\s+")[2])
                / 1024;
    }

    @Test
    void aFrozenOrRestartedBrokerCostsNoMemoryAndNoReading() throws Exception {
        Path config = station.config("");
        Process taud = station.run(config);
        station.assertWorks(client, 30);
        long beforeKb = liveHeapKb(taud);

        lab.shell("kill -STOP " + broker.pid());
        Lab.await("the loss noticed", 45, () -> lab.output("run").contains("trying again"));
        Thread.sleep(6000); // for a connection that hangs
        long frozenKb = liveHeapKb(taud);
        System.out.println("live heap: " + beforeKb + " kB, and " + frozenKb + " kB with the broker frozen");
        assertThat(frozenKb - beforeKb).isLessThan(400);
        lab.shell("kill -CONT " + broker.pid());
        station.assertWorks(station.client(), 10);

        broker.destroyForcibly().waitFor();
        Thread.sleep(2000);
        lab.mosquitto();
        client = station.client();
        station.assertWorks(client, 10);
        taud.destroy();
        assertThat(taud.waitFor()).isZero();
        client.await("status", has("state", "offline"));
        NavigableSet<Instant> times = station.journalled(config);
        assertThat(times.headSet(times.last()))
                .allSatisfy(time -> assertThat(times.higher(time)).isBefore(time.plusSeconds(3)));
    }

    @Test
    void aFullDiskIsReportedAndLosesNothingThatCanWait() throws Exception {
        Path config = station.config("");
        Path state = Files.createDirectories(lab.folder.resolve("state"));
        String mount = "mount -t tmpfs -o size=64k small state";
        lab.require("unshare -rm " + mount, "a small disk cannot be mounted in a user namespace");
        Process taud = station.run(config, "unshare", "-rm", "sh", "-c", mount + " && exec \"$@\"", "-");
        station.assertWorks(client, 30);
        String disk = "/proc/" + taud.pid() + "/root" + state;

        lab.shell("! cat /dev/zero >" + disk + "/filler");
        JsonNode status = client.await("status", at("/journal/state", "failing"));
        assertThat(status.at("/journal/problem").asText()).contains("No space left");
        List<Instant> published = new ArrayList<>(Audited.readings(client));
        station.assertWorks(client, 5);
        client.next("status");
        published.addAll(Audited.readings(client));

        Files.delete(Path.of(disk, "filler"));
        client.await("status", at("/journal/state", "ok").and(at("/journal/dropped", "0")));
        lab.shell("cp -r " + disk + "/test state/");
        Audited.assertHolds(station.journalled(config), published);
        assertThat(lab.output("run").lines())
                .filteredOn(line -> line.contains("journal:"))
                .hasSize(2);
    }

    @Test
    void aDateThatJumpsByYearsStopsNothingAndMarksWhatDependsOnIt() throws Exception {
        lab.cable("gps");
        var world = new World(new Site(47, 15, 500), 0, 0, System::currentTimeMillis);
        lab.closeLater(new SimulatorHost(
                Model.GNSS.simulator(world), new PortAddress.Serial(lab.folder.resolve("gps.far")), Model.GNSS.line()));
        Path config = station.config("[journal]\nkeep_days = 3\n" + Configs.GPS);
        Path date = Files.writeString(lab.folder.resolve("date"), "+0");
        station.run(config, FakeDate.env("FAKETIME_TIMESTAMP_FILE=" + date, "FAKETIME_CACHE_DURATION=1"));
        client.await("status", at("/date/state", "ok"));

        int jumps = 0;
        for (String offset : List.of("+3800d", "-9000d", "+0")) {
            AtomicFile.replace(date, offset);
            boolean isRight = offset.equals("+0");
            client.await("status", at("/date/jumps", "" + ++jumps).and(at("/date/state", isRight ? "ok" : "wrong")));
            station.assertWorks(client, 5);
            Json.assertQuality(client.ask("dish", Audited.AT_20), isRight ? "ok" : "suspect", isRight ? "" : "date");
        }
        assertThat(station.journalled(config).stream()
                        .map(time -> time.toString().substring(0, 4))
                        .distinct())
                .hasSizeGreaterThan(2);
    }

    /**
     * Every request reaches taud, and must be answered or counted. A machine that is too slow to pass the rate limit has
     * nothing to cut, so the limit is held against the time that the flood took. {@code RequestLimitsScenarioTest} passes
     * it on any machine.
     */
    @Test
    void aFloodIsCutAndCountedWhileTheWeatherGoesOn() throws Exception {
        Programs.require("mosquitto_pub");
        Path config = station.config("");
        Process taud = station.run(config);
        station.assertWorks(client, 30);
        long beforeKb = liveHeapKb(taud);

        String publish = "mosquitto_pub -h 127.0.0.1 -p " + lab.mqttPort + " -t taud/test/telescope/laser/pointing ";
        Files.writeString(lab.folder.resolve("deep"), "[".repeat(120_000));
        lab.shell(publish + "-f deep --repeat 300");
        assertThat(client.next("error").get("error").asText()).contains("over 16384 bytes");
        awaitCounted(1 + 300);

        Instant start = Instant.now();
        lab.shell(publish + "-m '" + Audited.AT_20 + "' --repeat 200000");
        JsonNode status = awaitCounted(1 + 300 + 200_000);
        double tookS = Duration.between(start, Instant.parse(status.get("time").asText()))
                        .toMillis()
                / 1000.0;
        JsonNode requests = status.get("requests");
        System.out.println("a flood of " + tookS + " s: " + requests);
        assertThat(Json.number(requests, "refused")).isEqualTo(300);
        assertThat(Json.number(requests, "answered") - 1).isLessThanOrEqualTo(10_000 + 5000 * tookS);
        if (Json.number(requests, "dropped") > 0) {
            client.await("error", error -> error.get("error").asText().contains("5000 a second"));
        }

        List<Instant> published = Audited.readings(client);
        station.assertWorks(client, 5);
        assertThat(client.next("status").at("/instruments/met/outages").asInt(-1))
                .isZero();
        assertThat(liveHeapKb(taud) - beforeKb).isLessThan(2000);
        Audited.assertHolds(station.journalled(config), published);
    }

    /** The first status that accounts for this many requests. It waits as long as the count grows. */
    private JsonNode awaitCounted(long sent) throws InterruptedException {
        JsonNode status = client.next("status");
        while (counted(status) < sent) {
            long soFar = counted(status);
            status = client.await("status", 120, next -> counted(next) > soFar);
        }
        assertThat(counted(status)).isEqualTo(sent);
        return status;
    }

    private static long counted(JsonNode status) {
        return Stream.of("answered", "refused", "dropped")
                .mapToLong(count -> status.get("requests").get(count).asLong())
                .sum();
    }
}
