package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.testing.Made;
import org.taud.hal.Model;
import org.taud.hal.port.HostPort;
import org.taud.hal.port.PortAddress;
import org.taud.hal.simulation.SimulatorHost;
import org.taud.hal.simulation.World;
import org.taud.service.Service;
import org.taud.service.config.ConfigReader;
import org.taud.service.log.Log;
import org.taud.testing.Configs;
import org.taud.testing.Programs;
import org.taud.tests.rig.Authority;
import org.taud.tests.rig.Lab;

/** Fifty stations, each with a Mosquitto of its own that is bridged to a central one as the examples say. */
class NetworkTest {
    private static final int STATIONS = 50;

    private final int centralPort = Lab.freePort();
    private final int linkPort = Lab.freePort();
    private Lab lab;

    private void startStation(String name, World world) throws Exception {
        int port = Lab.freePort();
        lab.broker(
                name,
                "allow_anonymous true\nlistener " + port + " 127.0.0.1\n"
                        + lab.example("bridge.conf")
                                .replace("graz", name)
                                .replace("central.example.org:8883", "localhost:" + linkPort));
        Model model = Model.PAROSCIENTIFIC_MET;
        var sensor = lab.closeLater(new SimulatorHost(
                model.simulator(world), new PortAddress.Tcp(new HostPort("127.0.0.1", 0)), model.line()));
        String toml = Configs.STATION.replace("test", name) + "[mqtt]\nurl = \"tcp://127.0.0.1:" + port + "\"\n"
                + Configs.MET.replace("port = \"met\"", "port = \"" + sensor.address() + "\"") + Configs.TELESCOPES;
        lab.closeLater(Service.start(ConfigReader.parse(name, lab.folder, toml), Log.silent()));
    }

    private Process link() throws IOException {
        return lab.start(
                "link",
                List.of(
                        "socat",
                        "TCP-LISTEN:" + linkPort + ",bind=127.0.0.1,reuseaddr,fork,backlog=64",
                        "TCP:127.0.0.1:" + centralPort));
    }

    private void awaitOk(int stations) {
        Lab.await(
                stations + " stations ok",
                60,
                () -> lab.output("watch")
                        .lines()
                        .filter(line -> line.endsWith("stations ok"))
                        .reduce("", (a, b) -> b)
                        .equals(stations + " of 50 stations ok"));
    }

    @Test
    void allShowAtTheCentreAndReturnAfterTheLinkIsCut(@TempDir Path folder) throws Exception {
        Programs.require("mosquitto", "mosquitto_passwd", "socat");
        try (var opened = new Lab(folder)) {
            lab = opened;
            new Authority(lab, "ca").create().sign("broker");
            List<String> names =
                    IntStream.range(0, STATIONS).mapToObj("s%02d"::formatted).toList();
            Files.write(
                    folder.resolve("passwords"),
                    Stream.concat(names.stream(), Stream.of("observer"))
                            .map(name -> name + ":change-this")
                            .toList());
            Files.writeString(folder.resolve("central.acl"), lab.example("central.acl"));
            lab.shell("mosquitto_passwd -U passwords && echo change-this >password");
            lab.broker("central", lab.example("central.conf").replace("8883", centralPort + " 127.0.0.1"));
            Process link = link();
            var world = new World(Made.LASER, 0, 0, System::currentTimeMillis);
            for (String name : names) {
                startStation(name, world);
            }
            lab.taud(
                    "watch",
                    "--brief",
                    "--url",
                    "ssl://localhost:" + centralPort,
                    "--ca-file",
                    "ca.crt",
                    "--username",
                    "observer",
                    "--password-file",
                    "password");
            awaitOk(STATIONS);

            List<ProcessHandle> connections = link.descendants().toList();
            link.destroyForcibly().waitFor();
            connections.forEach(ProcessHandle::destroyForcibly);
            awaitOk(0);
            assertThat(lab.output("watch")).contains("s49  silent since");
            link();
            awaitOk(STATIONS);
        }
    }
}
