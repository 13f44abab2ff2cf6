package org.taud.service.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.has;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.testing.Orbits;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Csv;
import org.taud.testing.MadeOrbit;
import org.taud.testing.NeedsRealData;
import org.taud.testing.Slow;

/** A station in orbit, whose relativistic rate comes from a file or from the receiver. */
class OrbitScenarioTest {
    private static final String ON_FILE =
            "[clock]\nplatform = \"orbit\"\norbit_file = \"orbit.sp3\"\nsatellite = \"L64\"\n";

    /** An orbit file begins at midnight GPS time, which is this long before the simulation starts. */
    private static final double FILE_AHEAD_S = 18;

    @TempDir
    Path folder;

    private SimulatedStation onFile(String sp3) throws IOException {
        Files.writeString(folder.resolve("orbit.sp3"), sp3);
        return new SimulatedStation(folder, ON_FILE);
    }

    private static SimulatedStation onReceiver() {
        return new SimulatedStation(Configs.GPS + "[clock]\nplatform = \"orbit\"").fault("gps", Fault.SILENCE);
    }

    private static double sinceStartS(JsonNode clock, String field) {
        return (Instant.parse(clock.get(field).asText()).toEpochMilli() - SimulatedStation.START_MS) / 1000.0;
    }

    @Test
    void theRateComesFromAnOrbitFileWhateverTheDateDoes() throws IOException {
        SimulatedStation sim = onFile(Orbits.low(3000)).run(300);
        JsonNode before = sim.newest("clock");
        assertThat(number(before, "relativity_rate"))
                .isCloseTo(MadeOrbit.LOW.rate(FILE_AHEAD_S + sinceStartS(before, "time")), within(1e-17));

        sim.dateErrorMs = 1_500_000;
        assertThat(number(sim.run(2).newest("clock"), "relativity_rate"))
                .isCloseTo(number(before, "relativity_rate"), within(2e-14));
    }

    /** The made-up orbit feels nothing but J2, so nothing is lost by carrying it on. */
    @Test
    @Slow
    void whenTheOrbitEndsItsLastStateIsCarriedOn() throws IOException {
        assertThat(worstPsAfterTheEnd(Orbits.low(570), MadeOrbit.LOW::rate)).isLessThan(0.01);
    }

    /** Runs for two revolutions beyond a file of ten minutes, and integrates the error of the rate. */
    private double worstPsAfterTheEnd(String sp3, DoubleUnaryOperator trueRate) throws IOException {
        SimulatedStation sim = onFile(sp3).run(540);
        double errorS = 0;
        double worstS = 0;
        for (int step = 0; step < 1134; step++) {
            JsonNode clock = sim.run(10).newest("clock");
            double timeS = FILE_AHEAD_S + sinceStartS(clock, "time");
            errorS += 10 * (number(clock, "relativity_rate") - trueRate.applyAsDouble(timeS));
            worstS = Math.max(worstS, Math.abs(errorS));
        }
        assertQuality(sim.newest("clock"), "stale", "does not cover this time");
        return 1e12 * worstS;
    }

    @Test
    void theRateComesFromTheReceiver() {
        assertFollowsTheReceiver(40, MadeOrbit.LOW::earthFixed, MadeOrbit.LOW::rate, MadeOrbit.LOW::offsetS);
    }

    /** The receiver reports a state every 30 s. The functions take seconds from the first. */
    private static void assertFollowsTheReceiver(
            int epochs, IntFunction<double[]> state, DoubleUnaryOperator rate, DoubleUnaryOperator offsetS) {
        SimulatedStation sim = onReceiver();
        for (int epochS = 0; epochS < 30 * epochs; epochS += 30) {
            JsonNode clock = sim.receive("gps", Ubx.navSol(1000 * epochS, state.apply(epochS)))
                    .run(2)
                    .newest("clock");
            double timeS = sinceStartS(clock, "time");

            assertThat(number(clock, "relativity_rate")).isCloseTo(rate.applyAsDouble(timeS), within(2e-15));
            assertThat(1e-9 * number(clock, "relativity_offset_ns"))
                    .isCloseTo(
                            offsetS.applyAsDouble(timeS)
                                    - offsetS.applyAsDouble(sinceStartS(clock, "relativity_since")),
                            within(5e-12));
            assertQuality(sim.run(28).newest("clock"), "stale", "carried on");
        }
    }

    /** A real orbit feels more than J2. The expected values were computed elsewhere, for every 30 s. */
    @Test
    @NeedsRealData
    void graceCIsFollowedThroughTheReceiverAndCarriedOnUnderJ2() throws IOException {
        String sp3 = Orbits.realText(Orbits.GRACE_2021);
        List<String> records =
                sp3.lines().filter(line -> line.matches("[PV]L64.*")).toList();
        List<Map<String, String>> vectors = Orbits.vectors("grace-c-2021-07-17-L64");
        DoubleUnaryOperator rate = timeS -> interpolated(vectors, "expected_rate", timeS);

        assertFollowsTheReceiver(
                400,
                timeS -> state(records.get(timeS / 15), records.get(timeS / 15 + 1)),
                rate,
                timeS -> 1e-9 * interpolated(vectors, "expected_offset_ns", timeS));
        assertThat(worstPsAfterTheEnd(
                        sp3.replace("2021  7 17", "2027  3  1").replaceFirst("(?s)\\*  2027  3  1  0 10  0.*", "EOF\n"),
                        rate))
                .isLessThan(62);
    }

    private static double interpolated(List<Map<String, String>> rows, String column, double timeS) {
        double before = Csv.number(rows.get((int) (timeS / 30)), column);
        return before + timeS % 30 / 30 * (Csv.number(rows.get((int) (timeS / 30) + 1), column) - before);
    }

    private static double[] state(String positionKm, String velocityDmPerS) {
        return IntStream.range(0, 6)
                .mapToDouble(i -> (i < 3 ? 1000 : 0.1)
                        * Double.parseDouble(
                                (i < 3 ? positionKm : velocityDmPerS).substring(4 + i % 3 * 14, 18 + i % 3 * 14)))
                .toArray();
    }

    /** A wild fix is 1 % too fast, which would change the rate by 6e-12. */
    @ParameterizedTest
    @CsvSource({"1,true", "2,true", "3,false"})
    void oneOrTwoWildFixesInARowAreIgnored(int wildFixes, boolean areIgnored) {
        SimulatedStation sim = onReceiver();
        double worst = 0;
        for (int second = 0; second < 30; second++) {
            double[] state = MadeOrbit.LOW.earthFixed(second);
            for (int i = 3; i < 6 && second >= 10 && second < 10 + wildFixes; i++) {
                state[i] *= 1.01;
            }
            sim.receive("gps", Ubx.navSol(1000 * second, state)).run(1);
            if (second > 5) {
                double error = number(sim.newest("clock"), "relativity_rate") - MadeOrbit.LOW.rate(second);
                worst = Math.max(worst, Math.abs(error));
            }
        }

        assertThat(worst < 1e-14).as("an error of %s", worst).isEqualTo(areIgnored);
    }

    @Test
    @Slow
    void theRateIsFedForwardThroughALostFix() {
        var sim = new SimulatedStation(
                Configs.testbed("steer").replace("kind = \"rubidium\"", "kind = \"uso\"") + "platform = \"orbit\"\n");
        sim.world.launch();
        assertQuality(sim.run(6000).newest("clock"), "ok", "[]");

        sim.fault("gps", Fault.NO_LOCK);
        for (int step = 0; step < 113; step++) {
            assertThat(Math.abs(sim.run(100).trueOffsetNs())).isLessThan(1);
        }
        assertThatObject(sim.newest("clock")).matches(has("state", "holdover"));
    }
}
