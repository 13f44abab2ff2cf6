package org.taud.service.timing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.UserFile;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Checkout;
import org.taud.testing.Configs;
import org.taud.testing.RealData;

/** The timing side of a whole station, in simulated time. */
class ClockScenarioTest {
    private static void assertClock(SimulatedStation sim, String state, String quality, String reason) {
        JsonNode clock = sim.newest("clock");

        assertThat(clock.get("state").asText() + " " + clock.get("quality").asText())
                .as("%s", clock)
                .isEqualTo(state + " " + quality);
        assertThat(clock.get("reasons").toString()).contains(reason);
    }

    private static SimulatedStation locked(String mode) {
        var sim = new SimulatedStation(Configs.testbed(mode)).run(120);
        assertClock(sim, "locked", "ok", "[]");
        return sim;
    }

    private static String sentence(String body) {
        return "$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b));
    }

    @Test
    void steeringPullsInWithinTwoMinutesAndStaysForADay() {
        SimulatedStation sim = locked("steer");
        assertThat(sim.trueOffsetNs()).isCloseTo(0, within(2.0));
        assertThat(sim.world.steer()).isCloseTo(-4e-10, within(4e-11));

        assertClock(sim.run(86_400), "locked", "ok", "[]");
        assertThat(sim.trueOffsetNs()).isCloseTo(0, within(1.0));
        assertThat(number(sim.newest("clock"), "free_frequency")).isCloseTo(4e-10, within(1e-12));
        assertThat(number(sim.newest("clock"), "relativity_rate")).isCloseTo(1.09e-13, withinPercentage(0.2));
        assertThat(number(sim.newest("clock"), "relativity_offset_ns")).isCloseTo(9.44, within(0.02));
    }

    /** Lines written by hand, so that a sign error shared by a driver and its simulator cannot hide. */
    @ParameterizedTest
    @CsvSource({
        "'start = \"oscillator\"',0.000000100000,100",
        "'start = \"reference\"',0.000000100000,-100",
        "'start = \"reference\"',0.999999900000,100",
        "'reference_delay_ns = 30',0.000000100000,70"
    })
    void theOffsetHasTheSignOfTheWiring(String setting, String intervalS, double expectedNs) {
        var sim = new SimulatedStation(Configs.COUNTER + "[clock]\ncounter = \"counter\"\n" + setting)
                .fault("counter", Fault.SILENCE);
        for (int second = 0; second < 30; second++) {
            sim.run(1).hear("counter", intervalS + " TI(A->B)\r\n");
        }

        assertClock(sim.run(0.1), "locked", "ok", "[]");
        assertThat(number(sim.newest("clock"), "offset_ns")).isCloseTo(expectedNs, within(0.01));
    }

    /**
     * A real M8T's sawtooth, and a perfect clock 100 ns ahead. An early receiver pulse shortens the interval. Only if
     * each notice meets its own pulse, with the right sign, is the offset exact.
     */
    @ParameterizedTest
    @CsvSource({"0,0.05,0.05", "0.25,0.05,0.05", "0,0.1,0.85", "0.3,0,0.9"})
    void theRealSawtoothIsRemovedWhateverTheOrderOfArrival(double counterAtS, double fixAtS, double noticeAtS)
            throws IOException {
        String[] seconds = Files.readString(RealData.file("instruments/gnss/u-blox-m8t-time.log"), ISO_8859_1)
                .split("(?=\u00b5b\r\u0001\u0010)");
        var sim = new SimulatedStation(Configs.GPS + Configs.COUNTER + Configs.CLOCK)
                .fault("gps", Fault.SILENCE)
                .fault("counter", Fault.SILENCE);
        for (int second = 2; second < 150; second++) {
            int earlyPs = ByteBuffer.wrap(seconds[second - 1].getBytes(ISO_8859_1))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt(14);
            for (int tick = 0; tick < 20; tick++) {
                sim.hear(
                        "counter",
                        tick == Math.round(counterAtS * 20) && second > 3
                                ? "0.%012d TI(A->B)\r\n".formatted(100_000 - earlyPs)
                                : "");
                sim.hear("gps", tick == Math.round(noticeAtS * 20) ? seconds[second].substring(0, 24) : "");
                sim.hear("gps", tick == Math.round(fixAtS * 20) ? seconds[second].substring(24) : "")
                        .run(0.05);
            }
        }

        assertClock(sim, "locked", "ok", "[]");
        assertThat(number(sim.newest("clock"), "offset_ns")).isCloseTo(100, within(0.002));
    }

    @Test
    void aWrongStartIsGivenAwayByTheSawtooth() {
        var sim = new SimulatedStation(Configs.testbed("monitor") + "start = \"reference\"").run(60);

        assertClock(sim, "locked", "suspect", "check start");
    }

    @ParameterizedTest
    @CsvSource({
        "gps,NO_LOCK,suspect,gps has no fix",
        "gps,SILENCE,stale,from gps",
        "counter,SILENCE,stale,from counter",
        "counter,GARBAGE,stale,from counter"
    })
    void losingTheReferenceGivesHoldoverAndThenLockAgain(
            String instrument, Fault fault, String quality, String reason) {
        SimulatedStation sim =
                locked("steer").run(1000).fault(instrument, fault).run(10);
        double earlyNs = number(sim.newest("clock"), "uncertainty_ns");

        assertClock(sim.run(3600), "holdover", quality, reason);
        assertThat(number(sim.newest("clock"), "uncertainty_ns")).isGreaterThan(2 * earlyNs);
        assertThat(sim.trueOffsetNs()).isCloseTo(0, within(10.0));
        assertClock(sim.fault(instrument, Fault.NONE).run(10), "locked", "ok", "[]");
    }

    @Test
    void aRestartedCounterDisturbsNothing() {
        SimulatedStation sim = locked("steer").fault("counter", Fault.RESET).run(5);

        assertClock(sim, "locked", "ok", "[]");
        assertThat(sim.trueOffsetNs()).isCloseTo(0, within(2.0));
    }

    @Test
    void aResetOscillatorIsAcquiredAgain() {
        SimulatedStation sim = locked("steer").fault("rubidium", Fault.RESET).run(3);
        assertClock(sim, "acquiring", "suspect", "not locked");

        assertClock(sim.run(120), "locked", "ok", "[]");
        assertThat(sim.trueOffsetNs()).isCloseTo(0, within(2.0));
    }

    @ParameterizedTest
    @CsvSource({"NO_LOCK,not locked to its atoms", "SILENCE,no fresh reading from rubidium"})
    void aFailingOscillatorIsNamed(Fault fault, String reason) {
        assertClock(locked("steer").fault("rubidium", fault).run(8), "locked", "suspect", reason);
    }

    @Test
    void stoppingDuringAPullInLeavesTheLearnedFrequency() {
        SimulatedStation sim = locked("steer");
        sim.world.stepOscillator(1e-6);
        assertThat(sim.run(100).world.steer()).isEqualTo(-2e-9);

        sim.station.timing().park();
        assertThat(sim.run(2).world.steer()).isCloseTo(-4e-10, within(2e-11));
        assertThat(sim.station.timing().isSettled()).isTrue();
    }

    @Test
    void withOnlyAPulseInputTheClockIsTheComputers() {
        var sim = new SimulatedStation(Configs.instrument("pps", "linux-pps")).fault("pps", Fault.SILENCE);
        var random = new Random(1);
        for (int second = 0; second < 100; second++) {
            long nanos = 999_000_000
                    + 20_000 * second
                    + Math.round(2000 * random.nextGaussian()); // 1 ms behind, 20 ppm fast
            sim.run(1)
                    .hear(
                            "pps",
                            "%d.%09d#%d\n"
                                    .formatted(
                                            1_800_000_000 + second + nanos / 1_000_000_000,
                                            nanos % 1_000_000_000,
                                            second));
        }

        assertClock(sim.run(0.1), "locked", "ok", "[]");
        assertThat(sim.newest("clock").get("source").asText()).isEqualTo("computer");
        assertThat(number(sim.newest("clock"), "offset_ns")).isCloseTo(980_000, within(4000.0));
        assertThat(number(sim.newest("clock"), "frequency")).isCloseTo(20e-6, within(0.5e-6));
    }

    @Test
    void aComputerThatIsWholeSecondsOffDoesNotLookGood() {
        var sim = new SimulatedStation(Configs.GPS + Configs.instrument("pps", "linux-pps"));
        assertClock(sim.run(40), "locked", "ok", "[]");

        sim.dateErrorMs = -1000;
        assertClock(sim.run(3), "locked", "suspect", "whole seconds");
    }

    /** GRACE-C's real orbit, as a receiver on board would report it, against rates computed elsewhere. */
    @Test
    void inOrbitTheRateComesFromTheReceiver() throws IOException {
        List<String> expected = Files.readAllLines(Checkout.vectors("clock/grace-c-2021-07-17-L64.csv"));
        List<String> records;
        try (BufferedReader sp3 = UserFile.text(
                RealData.file("clock/orbits/grace-c-2021-07-17.sp3.gz").toString())) {
            records = sp3.lines().filter(line -> line.matches("[PV]L64.*")).toList();
        }
        var sim = new SimulatedStation(Configs.GPS + "[clock]\nplatform = \"orbit\"").fault("gps", Fault.SILENCE);

        for (int epoch = 0; epoch < 400; epoch++) {
            JsonNode clock = sim.hear("gps", navSol(epoch * 30_000, records.get(2 * epoch), records.get(2 * epoch + 1)))
                    .run(2)
                    .newest("clock");
            String[] row = expected.get(epoch + 1).split(",");
            double sinceEpochS =
                    (Instant.parse(clock.get("time").asText()).toEpochMilli() - SimulatedStation.START_MS) / 1000.0
                            - epoch * 30;
            double rate = Double.parseDouble(row[1]);
            double change = (Double.parseDouble(expected.get(epoch + 2).split(",")[1]) - rate) * sinceEpochS / 30;
            // The integral begins with the first second that is published.
            double sinceStartS =
                    (Instant.parse(clock.get("relativity_since").asText()).toEpochMilli() - SimulatedStation.START_MS)
                            / 1000.0;
            double beforeNs =
                    1e9 * sinceStartS * Double.parseDouble(expected.get(1).split(",")[1]);

            assertThat(number(clock, "relativity_rate")).isCloseTo(rate + change, within(2e-15));
            assertThat(beforeNs + number(clock, "relativity_offset_ns") - 1e9 * rate * sinceEpochS)
                    .isCloseTo(Double.parseDouble(row[2]), within(0.005));
            assertQuality(sim.run(28).newest("clock"), "stale", "carried on");
        }
    }

    private static String navSol(int towMs, String positionKm, String velocityDmPerS) {
        ByteBuffer frame = ByteBuffer.allocate(60)
                .putInt(0xb5620106)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 52);
        frame.putInt(towMs).put(16, (byte) 3).put(17, (byte) 1);
        for (int axis = 0; axis < 3; axis++) {
            frame.putInt(18 + 4 * axis, (int)
                    Math.round(Double.parseDouble(positionKm.substring(4 + 14 * axis, 18 + 14 * axis)) * 1e5));
            frame.putInt(34 + 4 * axis, (int)
                    Math.round(Double.parseDouble(velocityDmPerS.substring(4 + 14 * axis, 18 + 14 * axis)) * 10));
        }
        for (int i = 2; i < 58; i++) {
            frame.put(58, (byte) (frame.get(58) + frame.get(i))).put(59, (byte) (frame.get(59) + frame.get(58)));
        }
        return new String(frame.array(), ISO_8859_1);
    }

    @Test
    void aReceiverThatHasRolledOverGetsItsDateBack() {
        var sim = new SimulatedStation(Configs.GPS).fault("gps", Fault.SILENCE);
        sim.hear("gps", sentence("GPRMC,000000,A,4800.0,N,01130.0,E,0,0,160707,,,A"))
                .run(1);
        assertThat(sim.newest("gnss").get("time").asText()).isEqualTo("2027-03-01T00:00:00.000Z");

        assertThat(sim.run(5).newest("gnss").get("quality").asText()).isEqualTo("stale");
        assertThat(sim.newest("gnss").get("latitude_deg").isNull()).isTrue();
    }
}
