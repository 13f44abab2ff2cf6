package org.taud.jobs.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taud.hal.Model;
import org.taud.hal.port.HostPort;
import org.taud.hal.port.PortAddress;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.jobs.instrument.SimulateJob;
import org.taud.jobs.instrument.SimulatorGroup;
import org.taud.models.geodesy.Site;
import org.taud.service.config.Config;
import org.taud.service.config.ConfigReader;

/** The station {@code demo}: simulators on loopback, and the configuration that a real station would have for them. */
final class DemoStation {
    static final String LOOPBACK = "127.0.0.1";

    private static final Site SITE = SimulateJob.SITE;

    private final SimulatorGroup group;
    private final HostPort mqtt;
    private final HostPort http;
    private final Map<String, Simulator> simulators = new HashMap<>();

    DemoStation(SimulatorGroup group, int mqttPort, int httpPort) {
        this.group = group;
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
        var world = newWorld();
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

    /** Configures a USO that is steered with a PRS10's commands, since taud has a driver for those. */
    Config startInOrbit(Path folder) throws IOException {
        var world = newWorld().launch();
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

    private static World newWorld() {
        return new World(
                SITE, SimulateJob.DEFAULT_OFFSET_NS * 1e-9, SimulateJob.DEFAULT_FREQUENCY, System::currentTimeMillis);
    }

    private PortAddress play(String name, Model model, World world) throws IOException {
        return group.play(
                model,
                simulators.computeIfAbsent(name, first -> model.simulator(world)),
                new PortAddress.Tcp(new HostPort(LOOPBACK, 0)));
    }
}
