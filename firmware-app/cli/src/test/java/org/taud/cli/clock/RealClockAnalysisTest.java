package org.taud.cli.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.taud.testing.Json.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.formats.TimeSeries;
import org.taud.formats.orbit.Sp3;
import org.taud.formats.testing.Orbits;
import org.taud.models.analysis.ClockAnalysis;
import org.taud.models.analysis.Sensitivity;
import org.taud.models.analysis.Sensor;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.orbit.Potential;
import org.taud.testing.Json;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;

/** {@code clock analyse} on the real clock of GRACE-C, and on a real Galileo clock. */
class RealClockAnalysisTest {
    private static final double PERIOD_S = 5659;
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);

    @TempDir
    Path folder;

    @Test
    @NeedsRealData
    void realClocksGiveTheirKnownFigures() {
        assertAll(
                RealClockAnalysisTest::assertThePapersAnalysis,
                () -> assertRecoversAnAddedSensitivity(0.01),
                () -> assertRecoversAnAddedSensitivity(10),
                RealClockAnalysisTest::assertTheErrorsFitSensorsThatWanderAtRandom,
                this::assertAResetAndAWildSampleAreTakenOut,
                RealClockAnalysisTest::assertAGalileoClockGetsItsConventionalTermBack);
    }

    private static void assertThePapersAnalysis() {
        JsonNode found = json();

        assertThat(number(found, "period_s")).isCloseTo(PERIOD_S, within(0.5));
        assertThat(number(found.get("raw"), "once_per_rev_ns")).isCloseTo(1.93, within(0.005));
        assertThat(number(found.get("raw"), "twice_per_rev_ns")).isCloseTo(0.264, within(0.0005));
        assertThat(number(found.get("conventional"), "twice_per_rev_ns")).isCloseTo(0.807, within(0.0005));
        assertThat(number(found.get("integrated"), "twice_per_rev_ns")).isCloseTo(0.024, within(0.0005));
        assertThat(number(found.get("raw"), "welch_once_per_rev_ns")).isCloseTo(2.08, within(0.04));
        assertThat(number(found.get("conventional"), "welch_twice_per_rev_ns")).isCloseTo(0.84, within(0.04));
        assertThat(found.get("warnings")).isEmpty();
        assertThat(found.get("steps")).hasSize(4).allSatisfy(step -> {
            assertThat(number(step, "size")).isBetween(2e-12, 7e-12);
            assertThat(number(step, "latitude_deg")).isBetween(-42.0, -20.0);
            assertThat(number(step, "longitude_deg")).isBetween(-70.0, -39.0);
        });
        assertThat(json("--clock", RealData.file("clock/orbits/grace-c-2024-01-01-clock.csv"))
                        .at("/integrated/once_per_rev_ns")
                        .asDouble())
                .isCloseTo(number(found.get("integrated"), "once_per_rev_ns"), within(1e-5));
    }

    /** A battery of 5 V from peak to peak, in eight phases. A small sharpness makes a sinusoid, and a large one a square. */
    private void assertRecoversAnAddedSensitivity(double sharpness) throws IOException {
        for (int eighth = 0; eighth < 8; eighth++) {
            double shift = Math.PI * eighth / 4;
            DoubleUnaryOperator volts = second -> 28
                    + 2.5
                            * Math.tanh(sharpness * Math.sin(2 * Math.PI * second / PERIOD_S + shift))
                            / Math.tanh(sharpness);
            JsonNode found = json(
                            "--clock",
                            clockPlus(integralNs(volts, 1e-12)),
                            "--housekeeping",
                            ClockCommands.table(
                                    folder.resolve("power.csv"), START, 60, "battery_v", volts::applyAsDouble))
                    .at("/sensitivities/battery_v");

            assertThat(number(found, "per_unit"))
                    .isCloseTo(1e-12, within(5e-14))
                    .isCloseTo(1e-12, within(3 * number(found, "sigma")));
            assertThat(number(found, "sigma")).isLessThan(5e-14);
        }
    }

    /** These sensors have no effect at all, so about two in three should be found within their error of 0. */
    private static void assertTheErrorsFitSensorsThatWanderAtRandom() {
        Sp3 sp3 = Sp3.read(Orbits.real(Orbits.GRACE_2024).toString(), Optional.empty());
        var clock = new OrbitingClock(sp3.orbit(), Potential.J2);
        TimeSeries offsets = sp3.clockS().orElseThrow();
        double[] taiS =
                IntStream.range(0, offsets.size()).mapToDouble(offsets::timeS).toArray();
        double[] offsetsS =
                Arrays.stream(taiS).map(timeS -> offsets.at(timeS, 0)).toArray();
        var random = new Random(1);
        double[] scores = IntStream.range(0, 100)
                .mapToDouble(run -> {
                    double[] walk = random.doubles(290, -1, 1).toArray();
                    Arrays.parallelPrefix(walk, Double::sum);
                    var sensor = new Sensor() {
                        @Override
                        public String name() {
                            return "walk";
                        }

                        @Override
                        public double mean(double fromS, double toS) {
                            return walk[(int) ((fromS - taiS[0]) / 300)];
                        }
                    };
                    Sensitivity found = new ClockAnalysis(clock, taiS, offsetsS, List.of(sensor))
                            .sensitivities()
                            .get(0);
                    return found.perUnit() / found.sigma();
                })
                .toArray();
        double rms = Math.sqrt(
                Arrays.stream(scores).map(score -> score * score).average().orElseThrow());

        assertThat(rms).isCloseTo(1.1, within(0.05));
    }

    private void assertAResetAndAWildSampleAreTakenOut() throws IOException {
        JsonNode found = json("--clock", clockPlus(second -> (second > 40_000 ? 1e6 : 0) + (second == 6000 ? 500 : 0)));

        assertThat(found.get("warnings").toString()).contains("3 jumps of phase");
        assertThat(number(found.get("raw"), "twice_per_rev_ns")).isCloseTo(0.26, within(0.015));
        assertThat(found.get("steps")).hasSize(4);
    }

    private static void assertAGalileoClockGetsItsConventionalTermBack() {
        Path code = Orbits.real("gnss-code-2023-02-19");
        Command restored = ClockCommands.analyse(code, "--satellite=E14", "--restore-conventional", "--json");

        assertThat(ClockCommands.analyse(code, "--satellite=E14").err()).contains("--restore-conventional");
        assertThat(number(Json.parse(restored.out()).get("conventional"), "detrended_rms_ns"))
                .isCloseTo(0.07, within(0.005));
    }

    private static JsonNode json(Object... args) {
        return ClockCommands.analyseAsJson(Orbits.real(Orbits.GRACE_2024), args);
    }

    /** The real clock, plus these nanoseconds at each second of the day. */
    private Path clockPlus(DoubleUnaryOperator addedNs) throws IOException {
        List<String> lines = Files.readAllLines(RealData.file("clock/orbits/grace-c-2024-01-01-clock.csv"));
        return Files.write(
                folder.resolve("clock.csv"),
                Stream.concat(
                                Stream.of(lines.get(0)),
                                lines.stream()
                                        .skip(1)
                                        .map(line -> line.split(","))
                                        .map(cells -> cells[0] + ","
                                                + (Double.parseDouble(cells[1])
                                                        + addedNs.applyAsDouble(
                                                                Duration.between(START, LocalDateTime.parse(cells[0]))
                                                                        .toSeconds()))))
                        .toList());
    }

    private static DoubleUnaryOperator integralNs(DoubleUnaryOperator volts, double perVolt) {
        double[] sums = IntStream.rangeClosed(0, 86_400)
                .mapToDouble(second -> second == 0 ? 0 : 1e9 * perVolt * volts.applyAsDouble(second - 0.5))
                .toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        return second -> sums[(int) second];
    }
}
