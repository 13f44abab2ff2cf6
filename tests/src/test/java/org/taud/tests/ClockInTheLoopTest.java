package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.has;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.hal.Model;
import org.taud.hal.port.PortAddress;
import org.taud.hal.simulation.SimulatorHost;
import org.taud.hal.simulation.World;
import org.taud.models.geodesy.Site;
import org.taud.testing.Configs;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;

/** The loop closed in real time: the packaged service, and a TICC, a PRS10 and a receiver on pseudo-terminals. */
class ClockInTheLoopTest {
    private final World world = new World(new Site(47, 15, 500), 2500e-9, 4e-10, System::currentTimeMillis);
    private Lab lab;
    private Client client;

    @BeforeEach
    void wireUp(@TempDir Path folder) throws Exception {
        lab = new Lab(folder);
        lab.mosquitto();
        client = lab.client("test");
        for (var wire : Map.of("counter", Model.TICC, "rubidium", Model.PRS10, "gps", Model.GNSS)
                .entrySet()) {
            lab.cable(wire.getKey());
            var far = new PortAddress.Serial(folder.resolve(wire.getKey() + ".far"));
            lab.closeLater(new SimulatorHost(
                    wire.getValue().simulator(world), far, wire.getValue().line()));
        }
    }

    @AfterEach
    void close() throws Exception {
        lab.close();
    }

    private double trueOffsetNs() {
        return world.oscillatorOffsetS(world.unixMs()) * 1e9;
    }

    @Test
    void steerPullsTheOscillatorInAndLeavesItAtItsLearnedFrequency() throws Exception {
        long startMs = System.currentTimeMillis();
        Process taud = lab.taud("run", "--config", lab.config(Configs.testbed("steer")));

        client.await("clock", 120, has("state", "locked").and(clock -> System.currentTimeMillis() - startMs > 90_000));
        System.out.printf(
                "after %d s: %.1f ns off, steered by %.3g%n",
                (System.currentTimeMillis() - startMs) / 1000, trueOffsetNs(), world.steer());
        assertThat(trueOffsetNs()).isCloseTo(0, within(3.0));
        assertThat(world.steer()).isCloseTo(-4e-10, within(1e-10));

        // Knocked off, it steers at its limit. Stopping taud must not leave it so.
        world.stepOscillator(1e-6);
        client.await(
                "clock",
                60,
                clock -> clock.path("applied_steer").asDouble() == -2e-9
                        && clock.path("offset_ns").asDouble() < 980);
        taud.destroy();
        assertThat(taud.waitFor()).isZero();
        assertThat(world.steer()).isCloseTo(-4e-10, within(3e-10));
        client.await("status", has("state", "offline"));
        assertThat(lab.sent("rubidium").lines()).allMatch(command -> command.matches("\\w+\\?|PL 0|SF -?\\d+|PP \\d+"));
    }

    @Test
    void monitorSendsNothingButQueries() throws Exception {
        Process taud = lab.taud("run", "--config", lab.config(Configs.testbed("monitor")));

        JsonNode clock = client.await("clock", 120, has("state", "locked").and(has("quality", "ok")));
        for (int second = 0; second < 10; second++) {
            clock = client.next("clock");
        }
        assertThat(number(clock, "offset_ns")).isCloseTo(trueOffsetNs(), within(3.0));
        assertThat(number(clock, "frequency")).isCloseTo(4e-10, within(1.5e-10));
        assertThat(number(clock, "steer")).isCloseTo(-4e-10, within(1.5e-10));

        taud.destroy();
        assertThat(taud.waitFor()).isZero();
        assertThat(lab.sent("rubidium").lines()).isNotEmpty().allMatch(command -> command.matches("\\w+\\?"));
        assertThat(lab.sent("counter") + lab.sent("gps")).isEmpty();
    }
}
