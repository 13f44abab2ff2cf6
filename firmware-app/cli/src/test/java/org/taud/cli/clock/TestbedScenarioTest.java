package org.taud.cli.clock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Orbits;
import org.taud.hal.simulation.Fault;
import org.taud.models.orbit.OrbitState;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Csv;
import org.taud.testing.Json;
import org.taud.testing.Slow;

/** The commands on a testbed's configuration and on the journal that it has written. */
class TestbedScenarioTest {
    private static final String STEERED = Configs.testbed("steer");
    private static final String USO_IN_ORBIT =
            STEERED.replace("kind = \"rubidium\"", "kind = \"uso\"") + "platform = \"orbit\"\n";
    private static final String ON_FILE =
            "[clock]\nplatform = \"orbit\"\norbit_file = \"orbit.sp3\"\nsatellite = \"L64\"\n";

    @TempDir
    Path folder;

    private Command run(Object... args) {
        return Command.run(Stream.concat(Stream.of(args), Stream.of("--config", folder.resolve("station.toml")))
                .toArray());
    }

    private static void keepHouse(SimulatedStation sim, String message) {
        sim.station.inbox().offer("taud/test/housekeeping", message.getBytes(UTF_8));
    }

    @Test
    void checkRefusesAnUnknownSatelliteAndAnUnusableOrbit() throws IOException {
        Files.writeString(folder.resolve("station.toml"), Configs.STATION + ON_FILE.replace("L64", "L65"));
        assertThat(run("check").out()).contains("orbit.sp3: no such file");
        assertThat(run("check").exit()).isOne();

        Files.writeString(folder.resolve("orbit.sp3"), Orbits.low(600));
        assertThat(run("check").err()).contains("line 10", "no satellite \"L65\"; the file has L64");
    }

    /** The simulated receiver has 1 ns of white phase noise, whose Allan deviation is √3 ns over τ. */
    @Test
    @Slow
    void theLiveStabilityIsThatOfTheJournal() throws IOException {
        var sim = new SimulatedStation(folder, Configs.testbed("monitor"))
                .run(1000)
                .fault("counter", Fault.SILENCE)
                .run(20)
                .fault("counter", Fault.NONE)
                .run(1000);
        JsonNode live = sim.fault("counter", Fault.SILENCE).run(6).newest("clock/stability");
        List<Map<String, String>> rows = Command.run(
                        "clock", "stability", folder.resolve("state/test/journal/clock/2027-03-01.csv"))
                .rows();

        assertThat(live.at("/oadev/0").asDouble()).isCloseTo(Math.sqrt(3) * 1e-9, withinPercentage(6));
        assertThat(live.get("tau_s")).hasSize(9);
        for (int i = 0; i < 9; i++) {
            assertThat(live.get("terms").get(i).asText()).isEqualTo(rows.get(i).get("terms"));
            assertThat(live.get("oadev").get(i).asDouble())
                    .isCloseTo(Csv.number(rows.get(i), "oadev"), withinPercentage(0.01));
            assertThat(live.get("tdev").get(i).asDouble())
                    .isCloseTo(Csv.number(rows.get(i), "tdev"), withinPercentage(0.01));
        }
    }

    @Test
    void housekeepingAndTelemetryAreJournalled() throws IOException {
        var sim = new SimulatedStation(folder, STEERED).run(3);
        keepHouse(sim, "{\"battery_v\":28.5,\"case_c\":21,\"unknown\":null}");
        keepHouse(sim.run(1), "{\"id\":4,\"battery_v\":28.25,\"=a,b\":1}");
        keepHouse(sim.run(1), "{\"battery_v\":99,");
        sim.run(30);
        Command export = run("export", "housekeeping");

        assertThat(export.out())
                .startsWith("time,battery_v,case_c,rubidium_locked,rubidium_temperature_c\n")
                .contains(",28.5,21,,\n", ",28.25,,,\n", ",,,1,72.8\n")
                .doesNotContain(",99,");
        assertThat(sim.errors).hasSize(2);
        assertThat(sim.errors.get(0).toString()).contains("\"id\":4", "is not a name");
        assertThat(run("export", "clock").rows())
                .hasSize(35)
                .last()
                .satisfies(row -> assertThat(row).containsEntry("used", "true"));
    }

    /** The simulated USO is steered, so the analysis must first take the steering back out. */
    @Test
    @Slow
    void theAnalysisReadsASteeredClockAndItsHousekeepingFromTheJournal() throws IOException {
        var sim = new SimulatedStation(folder, USO_IN_ORBIT);
        sim.world.launch();
        var sp3 = new StringBuilder("#cP2027  3  1  0  0  0.00000000\n+    1   L01\n%c L  cc UTC\n");
        for (int minute = 0; minute < 240; minute++) {
            OrbitState state = sim.world.orbitAt(sim.world.unixMs()).orElseThrow();
            sp3.append(String.format(
                    Locale.ROOT,
                    "*  2027  3  1 %d %d 0.0\nPL01%14.6f%14.6f%14.6f\n",
                    minute / 60,
                    minute % 60,
                    state.xM() / 1000,
                    state.yM() / 1000,
                    state.zM() / 1000));
            double volts = minute / 17 % 2 == 0 ? 30 : 25;
            for (int second = 0; second < 60; second++) {
                keepHouse(sim, "{\"battery_v\":" + volts + "}");
                sim.run(1).world.stepOscillator(1e-12 * volts);
            }
        }
        JsonNode found = Json.parse(
                run("clock", "analyse", "--json", Files.writeString(folder.resolve("flown.sp3"), sp3 + "EOF\n"))
                        .out());

        assertThat(number(found.at("/sensitivities/battery_v"), "per_unit")).isCloseTo(1e-12, within(1e-13));
        assertThat(number(found.get("conventional"), "twice_per_rev_ns")
                        - number(found.get("integrated"), "twice_per_rev_ns"))
                .isGreaterThan(0.3);
    }
}
