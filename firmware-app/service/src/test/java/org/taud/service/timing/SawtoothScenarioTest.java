package org.taud.service.timing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatObject;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.Json.assertQuality;
import static org.taud.testing.Json.has;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.simulation.Fault;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;

/**
 * A perfect clock 100 ns ahead, and a receiver with a sawtooth. An early pulse of the receiver shortens the counter's
 * interval. The offset is exact only if each notice meets its own pulse, with the right sign.
 */
class SawtoothScenarioTest {
    private static final int SECONDS = 150;
    private static final int NOTICE_LENGTH = 24;

    /** For each second, the notice of the next pulse and then the fix. The sawtooth takes either sign at random. */
    private static List<String> receiver(int lowestPs, int highestPs) {
        var random = new Random(1);
        return IntStream.range(0, SECONDS)
                .mapToObj(second ->
                        Instant.ofEpochMilli(SimulatedStation.START_MS).plusSeconds(second))
                .map(time -> Ubx.timTp(
                                time.plusSeconds(1),
                                (random.nextBoolean() ? 1 : -1) * random.nextInt(lowestPs, highestPs + 1))
                        + Ubx.navPvt(time))
                .toList();
    }

    /** The times say when in each second a message arrives. Returns the last message on the clock's topic. */
    private static JsonNode play(List<String> seconds, double counterAtS, double fixAtS, double noticeAtS) {
        var sim = new SimulatedStation(Configs.GPS + Configs.COUNTER + Configs.CLOCK)
                .fault("gps", Fault.SILENCE)
                .fault("counter", Fault.SILENCE);
        for (int second = 2; second < SECONDS; second++) {
            String interval = "0.%012d TI(A->B)\r\n".formatted(100_000 - Ubx.earlyPs(seconds.get(second - 1)));
            String messages = seconds.get(second);
            for (int tick = 0; tick < 20; tick++) {
                sim.receive("counter", tick == Math.round(counterAtS * 20) && second > 3 ? interval : "");
                sim.receive("gps", tick == Math.round(noticeAtS * 20) ? messages.substring(0, NOTICE_LENGTH) : "");
                sim.receive("gps", tick == Math.round(fixAtS * 20) ? messages.substring(NOTICE_LENGTH) : "");
                sim.run(0.05);
            }
        }
        return sim.newest("clock");
    }

    private static boolean isExact(JsonNode clock) {
        return has("state", "locked").and(has("quality", "ok")).test(clock)
                && Math.abs(number(clock, "offset_ns") - 100) < 0.002;
    }

    @ParameterizedTest
    @CsvSource({"0,0.05,0.05", "0.25,0.05,0.05", "0,0.1,0.85", "0.3,0,0.9"})
    @NeedsRealData
    void aRealM8tsSawtoothIsRemovedWhateverTheOrderOfArrival(double counterAtS, double fixAtS, double noticeAtS)
            throws IOException {
        String[] seconds = Files.readString(RealData.file("instruments/gnss/u-blox-m8t-time.log"), ISO_8859_1)
                .split("(?=\u00b5b\r\u0001\u0010)");

        assertThatObject(play(List.of(seconds), counterAtS, fixAtS, noticeAtS)).matches(SawtoothScenarioTest::isExact);
    }

    @ParameterizedTest
    @CsvSource({"0,0.05,0.05,true", "0,0.6,0.85,true", "0,0.65,0.85,false", "0.35,0,0.9,true", "0.45,0,0.9,false"})
    void theCounterMayBeSixTenthsOfASecondBeforeTheFixOrFourTenthsAfter(
            double counterAtS, double fixAtS, double noticeAtS, boolean isPaired) {
        JsonNode clock = play(receiver(0, 10_400), counterAtS, fixAtS, noticeAtS);

        assertThat(isExact(clock)).as("%s", clock).isEqualTo(isPaired);
    }

    @ParameterizedTest
    @CsvSource({"49000,50000,true", "50001,51000,false"})
    void aUbloxSawtoothOverFiftyNanosecondsIsTakenAsMissing(int lowestPs, int highestPs, boolean isRemoved) {
        JsonNode clock = play(receiver(lowestPs, highestPs), 0, 0.05, 0.05);

        assertThat(isExact(clock)).as("%s", clock).isEqualTo(isRemoved);
    }

    /** These notices are handed to the station as a driver would hand them, and follow their pulses. */
    @ParameterizedTest
    @CsvSource({"59999,100", "60001,40"})
    void anySawtoothOverSixtyNanosecondsIsTakenAsMissing(int earlyPs, double offsetNs) {
        var sim = new SimulatedStation(Configs.GPS + Configs.COUNTER + Configs.CLOCK)
                .fault("gps", Fault.SILENCE)
                .fault("counter", Fault.SILENCE);
        var notice = new Sawtooth();
        notice.earlyPs = earlyPs;
        notice.locked = true;
        notice.isOfLastPulse = true;
        for (int second = 0; second < 40; second++) {
            notice.arrivalNs = second * 1_000_000_000L;
            sim.station.feeds().get(0).accept(notice);
            sim.receive("counter", "0.%012d TI(A->B)\r\n".formatted(100_000 - earlyPs))
                    .run(1);
        }

        assertThat(number(sim.newest("clock"), "offset_ns")).isCloseTo(offsetNs, within(0.002));
    }

    @Test
    void aWrongStartIsGivenAwayByTheSawtooth() {
        JsonNode clock = new SimulatedStation(Configs.testbed("monitor") + "start = \"reference\"")
                .run(60)
                .newest("clock");

        assertThatObject(clock).matches(has("state", "locked"));
        assertQuality(clock, "suspect", "check start");
    }
}
