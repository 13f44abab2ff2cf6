package org.taud.models.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.taud.models.analysis.MadeClock.PERIOD_S;
import static org.taud.models.analysis.MadeClock.sensor;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.testing.Slow;

/** The regression of a clock's frequency on its sensors. */
class SensitivityTest {
    private static final int STEP_S = 300;
    private static final int DAY_S = 86_400;

    private static MadeClock uso(Random random) {
        return new MadeClock(STEP_S, DAY_S).plusNoise(random, 5e-14, 5e-14);
    }

    private static DoubleUnaryOperator byStep(double[] values) {
        return timeS -> values[(int) (timeS / STEP_S)];
    }

    private static double[] white(Random random) {
        return DoubleStream.generate(random::nextGaussian).limit(DAY_S / STEP_S).toArray();
    }

    private static DoubleUnaryOperator walk(Random random) {
        double[] values = white(random);
        Arrays.parallelPrefix(values, Double::sum);
        return byStep(values);
    }

    @Property(seed = "1", tries = 10)
    void separatesAVoltageFromATemperature(@ForAll long seed) {
        var random = new Random(seed);
        double shiftRad = random.nextDouble(2 * Math.PI);
        DoubleUnaryOperator volts = timeS -> 28 + 2.5 * Math.sin(2 * Math.PI * timeS / PERIOD_S + shiftRad);
        DoubleUnaryOperator kelvins = walk(random);
        List<Sensitivity> found = uso(random)
                .plusFrequency(timeS -> 1e-12 * volts.applyAsDouble(timeS) - 3e-13 * kelvins.applyAsDouble(timeS))
                .analyse(sensor("battery_v", volts), sensor("case_k", kelvins))
                .sensitivities();

        assertThat(found).extracting(Sensitivity::sensor).containsExactly("battery_v", "case_k");
        assertThat(found).extracting(Sensitivity::followsOrbit).containsExactly(true, false);
        assertThat(found)
                .allMatch(each -> each.sigma() < 2e-14 && each.confusedWith().isEmpty());
        assertThat(found.get(0).perUnit())
                .isCloseTo(1e-12, within(4 * found.get(0).sigma()));
        assertThat(found.get(1).perUnit())
                .isCloseTo(-3e-13, within(4 * found.get(1).sigma()));
    }

    /** Both the clock and the sensor wander, so plain least squares would claim errors that are several times too small. */
    @Test
    @Slow
    void sigmaIsTheTrueScatterInRedNoise() {
        var random = new Random(1);
        double meanSquare = IntStream.range(0, 200)
                .mapToObj(run -> uso(random)
                        .analyse(sensor("walk", walk(random)))
                        .sensitivities()
                        .get(0))
                .mapToDouble(found -> Math.pow(found.perUnit() / found.sigma(), 2))
                .average()
                .orElseThrow();

        assertThat(Math.sqrt(meanSquare)).isCloseTo(1, within(0.2));
    }

    /** A sinusoid has a variance of a half, so the first column and the orbit explain this share of the second. */
    @ParameterizedTest
    @CsvSource({"0.88,false", "0.92,true"})
    void warnsFromNinetyPerCent(double share, boolean isWarned) {
        DoubleUnaryOperator wave = timeS -> Math.sin(2 * Math.PI * timeS / PERIOD_S);
        DoubleUnaryOperator mixed =
                timeS -> Math.sqrt(share) * wave.applyAsDouble(timeS) + Math.sqrt(1 - share) * Math.sin(timeS / 170);
        Sensitivity found = uso(new Random(1))
                .analyse(sensor("wave", wave), sensor("mixed", mixed))
                .sensitivities()
                .get(1);

        assertThat(found.confusedWith()).isEqualTo(isWarned ? List.of("wave") : List.of());
        assertThat(found.followsOrbit()).isEqualTo(isWarned);
        assertThat(found.perUnit()).isFinite();
    }

    @Test
    void aCopyAndAConstantHaveNoSensitivityAndDoNotSpoilTheOthers() {
        var random = new Random(1);
        DoubleUnaryOperator first = byStep(white(random));
        DoubleUnaryOperator other = byStep(white(random));
        List<Sensitivity> found = uso(random)
                .plusFrequency(timeS -> 1e-13 * other.applyAsDouble(timeS))
                .analyse(
                        sensor("first", first),
                        sensor("copy", first.andThen(value -> 3 - 2 * value)),
                        sensor("flat", timeS -> 5),
                        sensor("other", other))
                .sensitivities();

        assertThat(found.subList(0, 3)).allMatch(each -> Double.isNaN(each.perUnit()) && Double.isNaN(each.sigma()));
        assertThat(found.get(0).confusedWith()).containsExactly("copy");
        assertThat(found.get(3).perUnit()).isCloseTo(1e-13, within(1e-14));
    }

    @Test
    void aSensorsGapIsLeftOutUnlessTooLittleRemains() {
        var random = new Random(1);
        DoubleUnaryOperator volts = byStep(white(random));
        MadeClock clock = uso(random).plusFrequency(timeS -> 1e-12 * volts.applyAsDouble(timeS));
        DoubleFunction<Sensor> recordedUntil =
                endS -> sensor("battery_v", timeS -> timeS < endS ? volts.applyAsDouble(timeS) : Double.NaN);

        assertThat(clock.analyse(recordedUntil.apply(50_000))
                        .sensitivities()
                        .get(0)
                        .perUnit())
                .isCloseTo(1e-12, within(2e-14));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> clock.analyse(recordedUntil.apply(PERIOD_S)))
                .withMessageContaining("every housekeeping column covers 1.0 revolutions");
    }
}
