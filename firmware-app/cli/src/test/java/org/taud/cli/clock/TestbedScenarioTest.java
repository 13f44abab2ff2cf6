package org.taud.cli.clock;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.has;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.formats.testing.Orbits;
import org.taud.hal.simulation.Fault;
import org.taud.models.orbit.OrbitState;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Csv;
import org.taud.testing.Json;

/** A testbed's orbit, journal and saved state, and the faults that must not reach its oscillator. */
class TestbedScenarioTest {
    private static final String STEERED = Configs.testbed("steer");
    private static final String USO_IN_ORBIT =
            STEERED.replace("kind = \"rubidium\"", "kind = \"uso\"") + "platform = \"orbit\"\n";
    private static final String ON_FILE =
            "[clock]\nplatform = \"orbit\"\norbit_file = \"orbit.sp3\"\nsatellite = \"L64\"\n";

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

    private Command run(Object... args) {
        return Command.run(Stream.concat(Stream.of(args), Stream.of("--config", folder.resolve("station.toml")))
                .toArray());
    }

    private static void keepHouse(SimulatedStation sim, String message) {
        sim.station.inbox().offer("taud/test/housekeeping", message.getBytes(UTF_8));
    }

    /** GRACE-C's real orbit, begun at midnight GPS time, which is 18 s before the simulation starts. */
    private void writeOrbit() throws IOException {
        Orbits.changed(
                folder.resolve("orbit.sp3"), Orbits.GRACE_2021, text -> text.replace("2021  7 17", "2027  3  1"));
    }

    private static double graceRate(List<Map<String, String>> vectors, JsonNode clock) {
        double epoch = (Instant.parse(clock.get("time").asText()).toEpochMilli() - SimulatedStation.START_MS + 18_000)
                / 30_000.0;
        double before = Csv.number(vectors.get((int) epoch), "expected_rate");
        return before + epoch % 1 * (Csv.number(vectors.get((int) epoch + 1), "expected_rate") - before);
    }

    @Test
    void theRateComesFromAnOrbitFileWhateverTheDateDoes() throws IOException {
        writeOrbit();
        List<Map<String, String>> vectors = Orbits.vectors("grace-c-2021-07-17-L64");
        var sim = new SimulatedStation(folder, ON_FILE).run(1000);
        JsonNode before = sim.newest("clock");
        assertThat(number(before, "relativity_rate")).isCloseTo(graceRate(vectors, before), within(1e-15));

        sim.dateErrorMs = 1_500_000;
        assertThat(number(sim.run(2).newest("clock"), "relativity_rate"))
                .isCloseTo(number(before, "relativity_rate"), within(2e-14));
    }

    /** The file is cut after ten minutes, and the real orbit goes on. */
    @Test
    void whenTheOrbitEndsItsLastStateIsCarriedOn() throws IOException {
        Orbits.changed(
                folder.resolve("orbit.sp3"),
                Orbits.GRACE_2021,
                text -> text.replace("2021  7 17", "2027  3  1")
                        .replaceFirst("(?s)\\*  2027  3  1  0 10  0.*", "EOF\n"));
        List<Map<String, String>> vectors = Orbits.vectors("grace-c-2021-07-17-L64");
        var sim = new SimulatedStation(folder, ON_FILE).run(540);
        double errorS = 0;
        double worstPs = 0;
        for (int step = 0; step < 1134; step++) {
            JsonNode clock = sim.run(10).newest("clock");
            errorS += 10 * (number(clock, "relativity_rate") - graceRate(vectors, clock));
            worstPs = Math.max(worstPs, Math.abs(errorS) * 1e12);
        }
        System.out.println("after the orbit's end: " + worstPs + " ps in two revolutions");

        assertQuality(sim.newest("clock"), "stale", "does not cover this time");
        assertThat(worstPs).isLessThan(100);
    }

    @Test
    void checkRefusesAnUnknownSatelliteAndAnUnusableOrbit() throws IOException {
        Files.writeString(folder.resolve("station.toml"), Configs.STATION + ON_FILE.replace("L64", "L65"));
        assertThat(run("check").out()).contains("orbit.sp3: no such file");
        assertThat(run("check").exit()).isOne();

        writeOrbit();
        assertThat(run("check").err()).contains("line 10", "no satellite \"L65\"; the file has L64");
    }

    @Test
    void inOrbitTheRateIsFedForwardThroughALostFix() {
        var sim = new SimulatedStation(USO_IN_ORBIT);
        sim.world.launch();
        assertQuality(sim.run(6000).newest("clock"), "ok", "[]");

        sim.fault("gps", Fault.NO_LOCK);
        double worstNs = IntStream.range(0, 113)
                .mapToDouble(step -> Math.abs(sim.run(100).trueOffsetNs()))
                .max()
                .orElseThrow();
        System.out.println("after a lost fix: " + worstNs + " ns");
        assertThat(worstNs).isLessThan(1);
        assertThatObject(sim.newest("clock")).matches(has("state", "holdover"));
    }

    @Test
    void theLearnedFrequencyIsSavedAndSteeredByAtOnceAfterARestart() throws IOException {
        new SimulatedStation(folder, STEERED).run(2000).station.finishStoring(0);
        var restarted = new SimulatedStation(folder, STEERED)
                .fault("counter", Fault.SILENCE)
                .run(5);

        assertThat(restarted.world.steer()).isCloseTo(-4e-10, within(1.1e-12));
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
    void aSavedStateIsUsedOnlyIfItIsSoundAndThisClocks(String from, String to, double steer, String message)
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

    /** A TIM-TP that is first in the text, with another sawtooth and a checksum to match. */
    private static String withSawtooth(String text, int ps) {
        ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(ISO_8859_1))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(14, ps)
                .putShort(22, (short) 0);
        for (int i = 2; i < 22; i++) {
            bytes.put(22, (byte) (bytes.get(22) + bytes.get(i))).put(23, (byte) (bytes.get(23) + bytes.get(22)));
        }
        return new String(bytes.array(), ISO_8859_1);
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
    void aFaultNeverReachesTheOscillator(String fault) {
        var sim = new SimulatedStation(STEERED).run(2000);
        double before = sim.world.steer();
        switch (fault) {
            case "huge sawtooth" -> sim.garble("gps", once(text -> withSawtooth(text, 2_000_000_000)));
            case "bogus sawtooth" -> sim.garble("gps", once(text -> withSawtooth(text, 50_000)));
            case "missing pulse" -> sim.garble("counter", once(text -> text.replaceAll(".* chB\r\n", "")));
            case "doubled pulse" -> sim.garble("counter", once(text -> text + text));
            case "stray pulse" -> sim.run(0.6).hear("counter", "2001.317700000000 chA\r\n2001.317900000000 chB\r\n");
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

    /** The simulated receiver has 1 ns of white phase noise, whose Allan deviation is √3 ns over τ. */
    @Test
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

    @Test
    void aFloodOfHousekeepingIsRefusedAndCostsNoOtherRow() throws IOException {
        var sim = new SimulatedStation(folder, STEERED).run(3);
        for (int i = 0; i < 4000; i++) {
            keepHouse(sim, "{\"battery_v\":" + i + "}");
        }

        assertThat(sim.run(10).errors)
                .hasSizeGreaterThan(2000)
                .allMatch(error -> error.toString().contains("values a second"));
        assertThat(sim.newest("status").at("/journal/dropped").asInt()).isZero();
    }

    /** The simulated USO is steered, so the analysis must first take the steering back out. */
    @Test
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
