package org.taud.hal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.taud.hal.driver.Options;
import org.taud.hal.driver.Steering;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.models.geodesy.Site;

/** What passes between a driver and its simulator in each tenth of a second, kept to be played to other drivers. */
final class Dialogue {
    static final long START_S = 1_800_000_000;
    static final long TICK_NS = 100_000_000;

    /** A model, with one of the ways that its instruments can speak. */
    record Kind(Model model, Map<String, String> simulated) {
        static List<Kind> all() {
            return Stream.concat(
                            Arrays.stream(Model.values()).map(model -> new Kind(model, Map.of())),
                            Stream.of(
                                    new Kind(Model.GNSS, Map.of("protocol", "tsip")),
                                    new Kind(Model.GNSS, Map.of("protocol", "sbf")),
                                    new Kind(Model.SCPI_GPSDO, Map.of("maker", "jackson-labs"))))
                    .toList();
        }
    }

    record Turn(String sent, byte[] heard) {}

    final List<Turn> turns = new ArrayList<>();
    final World world = new World(new Site(-33.8, 289.3, 700), 1e-7, 4e-10, () -> START_S * 1000 + 100L * turns.size());
    final Simulator simulator;
    final Wire wire;

    Dialogue(Kind kind, Steering steering) {
        simulator = kind.model.simulator(world);
        simulator.configure(new Options(kind.simulated));
        wire = new Wire(kind.model, steering);
    }

    Dialogue(Model model, Steering steering) {
        this(new Kind(model, Map.of()), steering);
    }

    Dialogue fault(Fault fault) {
        simulator.setFault(fault);
        return this;
    }

    Dialogue run(int seconds) throws IOException {
        for (int tick = 0; tick < 10 * seconds; tick++) {
            int sentBefore = wire.sent.length();
            wire.nowNs = turns.size() * TICK_NS;
            wire.driver.tick(wire.nowNs);
            wire.driver.poll(wire, wire.nowNs);
            String sent = wire.sent.substring(sentBefore);
            var heard = new ByteArrayOutputStream();
            heard.writeBytes(simulator.answer(sent.getBytes(ISO_8859_1), sent.length()));
            if (turns.size() % 10 == 1) {
                heard.writeBytes(simulator.atSecond(world.unixMs() / 1000));
            }
            wire.hear(heard.toByteArray());
            turns.add(new Turn(sent, heard.toByteArray()));
        }
        return this;
    }
}
