package org.taud.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taud.cli.console.BrokerOption;
import org.taud.hal.Model;
import org.taud.hal.port.HostPort;
import org.taud.hal.port.PortAddress;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.jobs.demo.DemoFault;
import org.taud.jobs.instrument.SimulatorGroup;
import org.taud.models.geodesy.Site;
import org.taud.service.config.Config;
import org.taud.service.config.ConfigReader;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Topics;

/** The station {@code demo}: simulators on loopback, and the configuration that a real station would have for them. */
final class DemoStation {
    static final String LOOPBACK = "127.0.0.1";
    static final Site SITE = new Site(47.067136, 15.493365, 539.4);
    static final double OFFSET_NS = 850;
    static final double FREQUENCY = 4e-10;

    private static final long ONLINE_WITHIN_S = 30;

    private final SimulatorGroup bench;
    private final HostPort mqtt;
    private final HostPort http;
    private final Map<String, Simulator> simulators = new HashMap<>();

    DemoStation(SimulatorGroup bench, int mqttPort, int httpPort) {
        this.bench = bench;
        mqtt = new HostPort(LOOPBACK, mqttPort);
        http = new HostPort(LOOPBACK, httpPort);
    }

    void stage(DemoFault staged) {
        Objects.requireNonNull(simulators.get(staged.instrument)).setFault(staged.fault);
    }

    /** Writes the telescopes' targets and the dish's gradients into the folder. */
    Config start(Path folder) throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("targets")).resolve(DemoSatellite.NAME + ".cpf"),
                DemoSatellite.prediction(SITE, Instant.now()));
        Path orbits = Files.createDirectory(folder.resolve("orbits"));
        Files.writeString(orbits.resolve(DemoProbe.NAME + ".oem"), DemoProbe.orbit(Instant.now()));
        Files.writeString(orbits.resolve("finals2000A"), DemoProbe.earthOrientation(Instant.now()));
        Files.writeString(
                Files.createDirectory(folder.resolve("products")).resolve("made-up.csv"),
                IntStream.range(-1, 4 * 366)
                        .mapToObj(
                                i -> Instant.now().truncatedTo(ChronoUnit.HOURS).plus(Duration.ofHours(6L * i))
                                        + ",0.5,0.3\n")
                        .collect(Collectors.joining("", "time,gn_mm,ge_mm\n", "")));
        var world = new World(SITE, OFFSET_NS * 1e-9, FREQUENCY, System::currentTimeMillis);
        return ConfigReader.parse("the demo's configuration", folder, """
                station = { name = "demo", latitude_deg = %s, longitude_deg = %s, height_m = %s, geoid_height_m = 47.4, state_dir = "state" }
                mqtt = { listen = "%s" }
                http = { listen = "%s" }
                instrument = [
                  { name = "met", model = "paroscientific-met", port = "%s", height_m = 537.0 },
                  { name = "spare", model = "paroscientific-met", port = "%s", height_m = 537.0 },
                  { name = "gps", model = "gnss", port = "%s" },
                  { name = "counter", model = "ticc", port = "%s" },
                  { name = "rubidium", model = "prs10", port = "%s" },
                ]
                telescope = [
                  { name = "laser", kind = "optical", wavelength_nm = 532, height_m = 541.2, targets_dir = "targets" },
                  { name = "dish", kind = "radio", height_m = 552.0, targets_dir = "orbits", products_dir = "products" },
                ]
                clock = { kind = "rubidium", counter = "counter", reference = "gps", oscillator = "rubidium", mode = "steer" }
                """.formatted(
                        SITE.latitudeDeg(),
                        SITE.longitudeDeg(),
                        SITE.heightM(),
                        mqtt,
                        http,
                        play("met", Model.PAROSCIENTIFIC_MET, world),
                        play("spare", Model.PAROSCIENTIFIC_MET, world),
                        play("gps", Model.GNSS, world),
                        play("counter", Model.TICC, world),
                        play("oscillator", Model.PRS10, world)));
    }

    /** A USO that is steered through a PRS10's commands, since that is the oscillator which taud can speak to. */
    Config startInOrbit(Path folder) throws IOException {
        var world = new World(SITE, OFFSET_NS * 1e-9, FREQUENCY, System::currentTimeMillis).launch();
        return ConfigReader.parse("the demo's configuration", folder, """
                station = { name = "demo", latitude_deg = 0, longitude_deg = 0, height_m = 0 }
                mqtt = { listen = "%s" }
                http = { listen = "%s" }
                instrument = [
                  { name = "gps", model = "gnss", port = "%s" },
                  { name = "counter", model = "ticc", port = "%s" },
                  { name = "uso", model = "prs10", port = "%s" },
                ]
                clock = { kind = "uso", counter = "counter", oscillator = "uso", mode = "steer", platform = "orbit" }
                """.formatted(
                        mqtt,
                        http,
                        play("gps", Model.GNSS, world),
                        play("counter", Model.TICC, world),
                        play("oscillator", Model.PRS10, world)));
    }

    /** As ranging software would, once the station is there to hear it. */
    static void track(Config config) throws IOException, InterruptedException {
        var topics = new Topics(config.station().name());
        var online = new CountDownLatch(1);
        try (Connection connection = BrokerOption.connect(
                config.broker(), List.of(topics.of("status")), (topic, payload) -> online.countDown())) {
            if (!online.await(ONLINE_WITHIN_S, TimeUnit.SECONDS)) {
                throw new IOException("the demo's station did not come online");
            }
            connection.send(
                    topics.ofTelescope("dish", "track"),
                    trackRequest(DemoProbe.NAME).getBytes(UTF_8),
                    false);
            connection.leave(
                    new Connection.Will(topics.ofTelescope("laser", "track"), trackRequest(DemoSatellite.NAME)));
        }
    }

    private static String trackRequest(String target) {
        return "{\"target\":\"" + target + "\"}";
    }

    private PortAddress play(String name, Model model, World world) throws IOException {
        return bench.play(
                model,
                simulators.computeIfAbsent(name, first -> model.simulator(world)),
                new PortAddress.Tcp(new HostPort(LOOPBACK, 0)));
    }
}
