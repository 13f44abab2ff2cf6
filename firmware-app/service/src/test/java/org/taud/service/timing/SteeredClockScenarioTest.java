package org.taud.service.timing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.formats.testing.Made;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Slow;

/** A steered clock across a restart, and the faults that must not reach its oscillator. */
class SteeredClockScenarioTest {
    private static final String STEERED = Configs.testbed("steer");

    /** This is format 1, which every later version must read. */
    private static final String SAVED = """
            format = 1
            clock = "rubidium rubidium ground"
            free_frequency = 3.99E-10
            frequency_uncertainty = 1.0E-12
            modelled_rate = nan
            time = "2027-02-28T23:00:00.000Z"
            """;

    @TempDir
    Path folder;

    @Test
    @Slow
    void theLearnedFrequencyIsSavedAndSteeredByAtOnceAfterARestart() throws IOException {
        new SimulatedStation(folder, STEERED).run(2000).station.finishStoring(0);
        var restarted = new SimulatedStation(folder, STEERED)
                .fault("counter", Fault.SILENCE)
                .run(5);

        assertThat(restarted.world.steer()).isCloseTo(-4e-10, within(1.1e-12));
    }

    @Test
    void inLockTheFrequencyIsSavedEachMinuteAndAtTheEnd() throws IOException {
        var sim = new SimulatedStation(folder, STEERED).run(120);
        Path file = folder.resolve("state/test/clock.toml");
        var savedAtS = new ArrayList<Integer>();
        for (int second = 0; second < 180; second++) {
            String before = Files.readString(file);
            sim.run(1);
            if (!Files.readString(file).equals(before)) {
                savedAtS.add(second);
            }
        }
        String last = Files.readString(file);
        sim.station.finishStoring(0);

        assertThat(savedAtS).containsExactly(savedAtS.get(0), savedAtS.get(0) + 60, savedAtS.get(0) + 120);
        assertThat(Files.readString(file)).contains("format = 1\n").isNotEqualTo(last);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nan|nan|-3.99e-10|reading from",
                "format = 1|format = 2|0|of a newer taud",
                "rubidium rub|ocxo rub|0|for another kind",
                "3.99E-10|3.99E-|0|damaged",
                "3.99E-10|3.99|0|damaged"
            })
    void aSavedStateIsUsedOnlyIfItIsValidAndThisClocks(String from, String to, double steer, String message)
            throws IOException {
        Made.file(folder.resolve("state/test/clock.toml"), SAVED.replace(from, to));
        var sim = new SimulatedStation(folder, STEERED)
                .fault("counter", Fault.SILENCE)
                .run(5);

        assertThat(sim.world.steer()).isCloseTo(steer, within(1e-15));
        assertThat(sim.log).anyMatch(line -> line.contains(message));
    }

    private static UnaryOperator<String> once(UnaryOperator<String> change) {
        boolean[] done = {false};
        return text -> {
            boolean isDue = !done[0] && !text.isEmpty();
            done[0] |= isDue;
            return isDue ? change.apply(text) : text;
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "huge sawtooth",
                "bogus sawtooth",
                "missing pulse",
                "doubled pulse",
                "stray pulse",
                "nan",
                "leap second",
                "date jump"
            })
    @Slow
    void aFaultNeverReachesTheOscillator(String fault) {
        var sim = new SimulatedStation(STEERED).run(2000);
        double before = sim.world.steer();
        switch (fault) {
            case "huge sawtooth" -> sim.garble("gps", once(text -> Ubx.withSawtooth(text, 2_000_000_000)));
            case "bogus sawtooth" -> sim.garble("gps", once(text -> Ubx.withSawtooth(text, 50_000)));
            case "missing pulse" -> sim.garble("counter", once(text -> text.replaceAll(".* chB\r\n", "")));
            case "doubled pulse" -> sim.garble("counter", once(text -> text + text));
            case "stray pulse" -> sim.run(0.6).receive("counter", "2001.317700000000 chA\r\n2001.317900000000 chB\r\n");
            case "nan" -> sim.garble("counter", once(text -> "nan chA\r\nnan chB\r\n"));
            case "leap second" -> {
                sim.garble(
                        "gps",
                        once(text -> text.replaceAll("(?s)\\$GN.*", "") + "$GNZDA,235960.00,28,02,2027,00,00*73\r\n"));
                sim.dateErrorMs = -1000;
            }
            default -> sim.dateErrorMs = -3_000_000_000L;
        }

        for (int second = 0; second < 300; second++) {
            assertThat(sim.run(1).world.steer()).isCloseTo(before, within(2.1e-12));
        }
        assertThat(sim.trueOffsetNs()).isCloseTo(0, within(0.7));
        assertQuality(sim.newest("clock"), "ok", "[]");
    }

    @Test
    void aFloodOfHousekeepingIsRefusedAndCostsNoOtherRow() throws IOException {
        var sim = new SimulatedStation(folder, STEERED).run(3);
        for (int i = 0; i < 4000; i++) {
            sim.station.inbox().offer("taud/test/housekeeping", ("{\"battery_v\":" + i + "}").getBytes(UTF_8));
        }

        assertThat(sim.run(10).errors)
                .hasSizeGreaterThan(2000)
                .allMatch(error -> error.toString().contains("values a second"));
        assertThat(sim.newest("status").at("/journal/dropped").asInt()).isZero();
    }
}
