package org.taud.cli.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
import org.taud.testing.RealData;

/** {@code clock analyse} on the real clock of GRACE-C. */
class AnalyseCommandTest {
    private static final double PERIOD_S = 5659;
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);

    @TempDir
    Path folder;

    private static Command analyse(Object... args) {
        return Command.run(Stream.concat(
                        Stream.of("clock", "analyse", "--satellite=L64", Orbits.real(Orbits.GRACE_2024)),
                        Stream.of(args))
                .toArray());
    }

    private static JsonNode json(Object... args) {
        return Json.parse(
                analyse(Stream.concat(Stream.of("--json"), Stream.of(args)).toArray())
                        .out());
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

    private Path housekeeping(String names, DoubleFunction<String> values) throws IOException {
        return Files.write(
                folder.resolve("power.csv"),
                Stream.concat(
                                Stream.of("time," + names),
                                IntStream.rangeClosed(0, 1440)
                                        .mapToObj(minute ->
                                                START.plusMinutes(minute) + "," + values.apply(60.0 * minute)))
                        .toList());
    }

    private static DoubleUnaryOperator integralNs(DoubleUnaryOperator volts, double perVolt) {
        double[] sums = IntStream.rangeClosed(0, 86_400)
                .mapToDouble(second -> second == 0 ? 0 : 1e9 * perVolt * volts.applyAsDouble(second - 0.5))
                .toArray();
        Arrays.parallelPrefix(sums, Double::sum);
        return second -> sums[(int) second];
    }

    @Test
    void reproducesThePaper() {
        JsonNode found = json();

        assertThat(number(found, "period_s")).isCloseTo(PERIOD_S, within(0.5));
        assertThat(number(found.get("raw"), "once_per_rev_ns")).isCloseTo(1.93, within(0.005));
        assertThat(number(found.get("raw"), "twice_per_rev_ns")).isCloseTo(0.26, within(0.005));
        assertThat(number(found.get("conventional"), "twice_per_rev_ns")).isCloseTo(0.81, within(0.005));
        assertThat(number(found.get("integrated"), "twice_per_rev_ns")).isCloseTo(0.02, within(0.005));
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

    /** A battery of 5 V from peak to peak, as a sinusoid and nearly square, all round the orbit. */
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 10})
    void recoversAnAddedSensitivityWithAnHonestError(double sharpness) throws IOException {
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
                            housekeeping("battery_v", second -> "" + volts.applyAsDouble(second)))
                    .at("/sensitivities/battery_v");
            System.out.println(found);

            assertThat(number(found, "per_unit"))
                    .isCloseTo(1e-12, within(2e-13))
                    .isCloseTo(1e-12, within(3 * number(found, "sigma")));
            assertThat(number(found, "sigma")).isLessThan(2e-13);
        }
    }

    /** These sensors have no effect at all, so about two in three should be found within their error of 0. */
    @Test
    void theErrorsFitSensorsThatWanderAtRandom() {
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
        System.out.println("errors over sigma: " + rms + " rms");

        assertThat(rms).isBetween(0.7, 1.4);
    }

    @Test
    void warnsOfColumnsThatCannotBeToldApart() throws IOException {
        var random = new Random(1);
        Command run = analyse(
                "--json",
                "--report",
                folder.resolve("page.html"),
                "--housekeeping",
                housekeeping("battery_v,<b>case_c,copy_v,flat,other", second -> {
                    double wave = Math.sin(2 * Math.PI * second / PERIOD_S);
                    return (28 + wave) + "," + (20 + 3 * wave + 0.1 * random.nextGaussian()) + "," + (14 + wave / 2)
                            + ",1," + random.nextGaussian();
                }));
        JsonNode found = Json.parse(run.out()).get("sensitivities");

        assertThat(run.err())
                .contains(
                        "battery_v cannot be told apart from copy_v",
                        "<b>case_c cannot be told apart",
                        "flat does not vary")
                .doesNotContain("other");
        assertThat(List.of("battery_v", "copy_v", "flat"))
                .allMatch(name -> found.get(name).get("per_unit").isNull());
        assertThat(found.get("other").get("per_unit").isNumber()).isTrue();
        assertThat(Files.readString(folder.resolve("page.html")))
                .contains("&lt;b&gt;case_c", "<svg", "0.807")
                .doesNotContain("<b>", "<script", "src=", "href=");
    }

    @Test
    void leavesOutAColumnOfWordsButRefusesAWordAmongNumbers() throws IOException {
        Command run = analyse(
                "--json", "--housekeeping", housekeeping("battery_v,mode", second -> Math.sin(second) + ",safe"));

        assertThat(run.err()).contains("\"mode\" holds no numbers, and is left out");
        assertThat(Json.parse(run.out()).get("sensitivities").fieldNames())
                .toIterable()
                .containsExactly("battery_v");
        assertThat(analyse("--housekeeping", housekeeping("battery_v", second -> second == 0 ? "low" : "28"))
                        .err())
                .contains("line 2: battery_v is \"low\"");
        assertThat(analyse("--housekeeping", housekeeping("battery_v", second -> second == 60 ? "low" : "28"))
                        .err())
                .contains("line 3: battery_v is \"low\"");
    }

    @Test
    void aResetAndAWildSampleAreTakenOut() throws IOException {
        JsonNode found = json("--clock", clockPlus(second -> (second > 40_000 ? 1e6 : 0) + (second == 6000 ? 500 : 0)));

        assertThat(found.get("warnings").toString()).contains("3 jumps of phase");
        assertThat(number(found.get("raw"), "twice_per_rev_ns")).isCloseTo(0.26, within(0.015));
        assertThat(found.get("steps")).hasSize(4);
    }

    @Test
    void saysWhenTheClockIsNotWhatItShouldBe() throws IOException {
        Path negated = Files.writeString(
                folder.resolve("negated.csv"),
                Files.readString(clockPlus(second -> 0)).replace(",1", ",-1"));
        Path code = Orbits.real("gnss-code-2023-02-19");

        assertThat(analyse("--clock", negated).err()).contains("sign the other way round");
        assertThat(Command.run("clock", "analyse", "--satellite=E14", code).err())
                .contains("--restore-conventional");
        assertThat(number(
                        Json.parse(Command.run(
                                                "clock",
                                                "analyse",
                                                "--satellite=E14",
                                                "--restore-conventional",
                                                "--json",
                                                code)
                                        .out())
                                .get("conventional"),
                        "detrended_rms_ns"))
                .isCloseTo(0.07, within(0.005));
        assertThat(Command.run("clock", "analyse", Orbits.real(Orbits.GRACE_2021))
                        .err())
                .contains("has no clock for L64");
        assertThat(analyse(
                                "--clock",
                                Files.write(
                                        folder.resolve("short.csv"),
                                        Files.readAllLines(negated).subList(0, 20)))
                        .err())
                .contains("covers 1.0 revolutions");
    }
}
