package org.taud.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.taud.cli.console.BrokerOption;
import org.taud.hal.Model;
import org.taud.hal.port.HostPort;
import org.taud.hal.port.PortAddress;
import org.taud.hal.simulation.World;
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

    private DemoStation() {}

    /** Writes the telescopes' targets into the folder. */
    static Config start(Bench bench, int mqttPort, Path folder) throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("targets")).resolve(DemoSatellite.NAME + ".cpf"),
                DemoSatellite.prediction(SITE, Instant.now()));
        Path orbits = Files.createDirectory(folder.resolve("orbits"));
        Files.writeString(orbits.resolve(DemoProbe.NAME + ".oem"), DemoProbe.orbit(Instant.now()));
        Files.writeString(orbits.resolve("finals2000A"), DemoProbe.earthOrientation(Instant.now()));
        var world = new World(SITE, OFFSET_NS * 1e-9, FREQUENCY, System::currentTimeMillis);
        return ConfigReader.parse("the demo's configuration", folder, """
                station = { name = "demo", latitude_deg = %s, longitude_deg = %s, height_m = %s, geoid_height_m = 47.4 }
                mqtt = { listen = "%s:%s" }
                instrument = [
                  { name = "met", model = "paroscientific-met", port = "%s", height_m = 537.0 },
                  { name = "gps", model = "gnss", port = "%s" },
                  { name = "counter", model = "ticc", port = "%s" },
                  { name = "rubidium", model = "prs10", port = "%s" },
                ]
                telescope = [
                  { name = "laser", kind = "optical", wavelength_nm = 532, height_m = 541.2, targets_dir = "targets" },
                  { name = "dish", kind = "radio", height_m = 552.0, targets_dir = "orbits" },
                ]
                clock = { kind = "rubidium", counter = "counter", reference = "gps", oscillator = "rubidium", mode = "steer" }
                """.formatted(
                        SITE.latitudeDeg(),
                        SITE.longitudeDeg(),
                        SITE.heightM(),
                        LOOPBACK,
                        mqttPort,
                        play(bench, Model.PAROSCIENTIFIC_MET, world),
                        play(bench, Model.GNSS, world),
                        play(bench, Model.TICC, world),
                        play(bench, Model.PRS10, world)));
    }

    /** A USO that is steered through a PRS10's commands, since that is the oscillator which taud can speak to. */
    static Config startInOrbit(Bench bench, int mqttPort, Path folder) throws IOException {
        var world = new World(SITE, OFFSET_NS * 1e-9, FREQUENCY, System::currentTimeMillis).launch();
        return ConfigReader.parse("the demo's configuration", folder, """
                station = { name = "demo", latitude_deg = 0, longitude_deg = 0, height_m = 0 }
                mqtt = { listen = "%s:%s" }
                instrument = [
                  { name = "gps", model = "gnss", port = "%s" },
                  { name = "counter", model = "ticc", port = "%s" },
                  { name = "uso", model = "prs10", port = "%s" },
                ]
                clock = { kind = "uso", counter = "counter", oscillator = "uso", mode = "steer", platform = "orbit" }
                """.formatted(
                        LOOPBACK,
                        mqttPort,
                        play(bench, Model.GNSS, world),
                        play(bench, Model.TICC, world),
                        play(bench, Model.PRS10, world)));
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

    private static PortAddress play(Bench bench, Model model, World world) throws IOException {
        return bench.play(model, model.simulator(world), new PortAddress.Tcp(new HostPort(LOOPBACK, 0)));
    }
}
