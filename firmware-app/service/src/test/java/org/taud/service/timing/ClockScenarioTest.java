package org.taud.service.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Slow;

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
    void steeringPullsInWithinTwoMinutes() {
        SimulatedStation sim = locked("steer");
        assertThat(sim.trueOffsetNs()).isCloseTo(0, within(2.0));
        assertThat(sim.world.steer()).isCloseTo(-4e-10, within(4e-11));
    }

    @Test
    @Slow
    void aSteeredClockStaysOnTimeForADay() {
        SimulatedStation sim = locked("steer");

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
            sim.run(1).receive("counter", intervalS + " TI(A->B)\r\n");
        }

        assertClock(sim.run(0.1), "locked", "ok", "[]");
        assertThat(number(sim.newest("clock"), "offset_ns")).isCloseTo(expectedNs, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "gps,NO_LOCK,suspect,gps has no fix",
        "gps,SILENCE,stale,from gps",
        "counter,SILENCE,stale,from counter",
        "counter,GARBAGE,stale,from counter"
    })
    @Slow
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

    /** The uncertainty is 10 ns. The smaller jump is far outside the gate, but under ten times that. */
    @ParameterizedTest
    @CsvSource({"90,2", "120,1"})
    void aJumpIsSuspectFromItsSecondReadingOrAtOnceIfItIsLarge(double jumpNs, int suspectFrom) {
        SimulatedStation sim = locked("monitor").run(0.5);
        assertThat(number(sim.newest("clock"), "uncertainty_ns")).isBetween(9.5, 11.5);
        sim.world.stepOscillator(1e-9 * jumpNs);

        for (int reading = 1; reading < suspectFrom; reading++) {
            assertClock(sim.run(1), "locked", "ok", "[]");
        }
        assertClock(sim.run(1), "locked", "suspect", "far from the prediction");
    }

    @Test
    void aShortLossOfTheFixGivesHoldoverAndThenLockAgain() {
        SimulatedStation sim = locked("steer").fault("gps", Fault.NO_LOCK).run(10);

        assertClock(sim, "holdover", "suspect", "gps has no fix");
        assertClock(sim.fault("gps", Fault.NONE).run(10), "locked", "ok", "[]");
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
                    .receive(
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

    @Test
    void aReceiverThatHasRolledOverGetsItsDateBack() {
        var sim = new SimulatedStation(Configs.GPS).fault("gps", Fault.SILENCE);
        sim.receive("gps", sentence("GPRMC,000000,A,4800.0,N,01130.0,E,0,0,160707,,,A"))
                .run(1);
        assertThat(sim.newest("gnss").get("time").asText()).isEqualTo("2027-03-01T00:00:00.000Z");

        assertThat(sim.run(5).newest("gnss").get("quality").asText()).isEqualTo("stale");
        assertThat(sim.newest("gnss").get("latitude_deg").isNull()).isTrue();
    }
}
