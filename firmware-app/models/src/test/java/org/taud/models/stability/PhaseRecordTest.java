package org.taud.models.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhaseRecordTest {
    /** The nine points of NBS Monograph 140, and their deviations in NIST SP 1065. */
    @ParameterizedTest
    @CsvSource({
        "ADEV,91.22945,115.8082", "OADEV,91.22945,85.95287", "MDEV,91.22945,74.78849",
        "TDEV,52.67135,86.35831", "HDEV,70.80608,116.7980", "OHDEV,70.80607,85.61487"
    })
    void meetsThePublishedCase(Deviations.Kind kind, double atOne, double atTwo) {
        PhaseRecord record = PhaseRecord.ofFrequencies(new double[] {892, 809, 823, 798, 671, 644, 883, 903, 677}, 1);

        assertThat(record.deviations(1).of(kind)).isCloseTo(atOne, withinPercentage(1e-4));
        assertThat(record.deviations(2).of(kind)).isCloseTo(atTwo, withinPercentage(1e-4));
    }

    /** The 1000 points of NIST SP 1065, from their published generator, and their deviations at 1, 10 and 100 s. */
    @ParameterizedTest
    @CsvSource({
        "ADEV,0.2922319,0.09965736,0.03897804",
        "OADEV,0.2922319,0.09159953,0.03241343",
        "MDEV,0.2922319,0.06172376,0.02170921",
        "TDEV,0.1687202,0.3563623,1.253382",
        "HDEV,0.2943883,0.1052754,0.03910860",
        "OHDEV,0.2943883,0.09581083,0.03237638"
    })
    void meetsNistsThousandPoints(Deviations.Kind kind, double atOne, double atTen, double atHundred) {
        PhaseRecord record = PhaseRecord.ofFrequencies(
                LongStream.iterate(1_234_567_890, n -> 16_807 * n % Integer.MAX_VALUE)
                        .limit(1000)
                        .mapToDouble(n -> (double) n / Integer.MAX_VALUE)
                        .toArray(),
                1);

        assertThat(record.deviations(1).of(kind)).isCloseTo(atOne, withinPercentage(1e-4));
        assertThat(record.deviations(10).of(kind)).isCloseTo(atTen, withinPercentage(1e-4));
        assertThat(record.deviations(100).of(kind)).isCloseTo(atHundred, withinPercentage(1e-4));
    }

    /** Each sum of white phase noise lowers the exponent by 2. */
    @ParameterizedTest
    @CsvSource({"0,2", "1,0", "2,-2"})
    void findsTheKindOfNoise(int sums, int exponent) {
        double[] phasesS = DoubleStream.generate(new Random(sums)::nextGaussian)
                .limit(4000)
                .toArray();
        IntStream.range(0, sums).forEach(sum -> Arrays.parallelPrefix(phasesS, Double::sum));

        assertThat(new PhaseRecord(phasesS, new BitSet(), 1).noiseExponent(1)).hasValue(exponent);
    }

    /** With very many terms the interval is the normal one: a deviation of n independent terms scatters by 1 / √(2n). */
    @Test
    void theIntervalIsOneStandardDeviationWide() {
        Deviations deviations = new PhaseRecord(new double[100_002], new BitSet(), 1).deviations(1);
        // In white phase noise, second differences are correlated by -2/3 at lag 1 and by 1/6 at lag 2.
        double independentTerms = 100_000 / (1 + 2 * 4 / 9.0 + 2 / 36.0);
        Confidence interval = Confidence.of(deviations, Deviations.Kind.OADEV, 2);

        assertThat((interval.highFactor() - interval.lowFactor()) / 2)
                .isCloseTo(1 / Math.sqrt(2 * independentTerms), withinPercentage(0.1));
    }

    private static double rms(DoubleStream terms) {
        return Math.sqrt(terms.filter(Double::isFinite)
                .map(term -> term * term)
                .average()
                .orElse(Double.NaN));
    }

    @Property(seed = "1", tries = 200)
    void withGapsItEqualsTheDefinitions(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int m) {
        var random = new Random(seed);
        double[] x = DoubleStream.generate(() -> random.nextInt(60) == 0 ? Double.NaN : random.nextGaussian())
                .limit(300)
                .toArray();
        IntToDoubleFunction second = i -> x[i + 2 * m] - 2 * x[i + m] + x[i];
        var record = new PhaseRecord(x, new BitSet(), 0.5);
        Deviations deviations = record.deviations(m);
        double scale = Math.sqrt(2) * m * 0.5;

        assertThat(deviations.terms(Deviations.Kind.OADEV))
                .isEqualTo(IntStream.range(0, 300 - 2 * m)
                        .mapToDouble(second)
                        .filter(Double::isFinite)
                        .count());
        assertThat(deviations.of(Deviations.Kind.OADEV))
                .isCloseTo(rms(IntStream.range(0, 300 - 2 * m).mapToDouble(second)) / scale, within(1e-12));
        assertThat(deviations.of(Deviations.Kind.MDEV))
                .isCloseTo(
                        rms(IntStream.rangeClosed(0, 300 - 3 * m)
                                        .mapToDouble(i -> IntStream.range(i, i + m)
                                                        .mapToDouble(second)
                                                        .sum()
                                                / m))
                                / scale,
                        within(1e-12));
        assertThat(record.mtieS(m))
                .isEqualTo(IntStream.range(0, 300 - m)
                        .mapToObj(i -> Arrays.stream(x, i, i + m + 1).summaryStatistics())
                        .mapToDouble(window -> window.getMax() - window.getMin())
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow());
    }

    @Test
    void noTermSpansAGapInFrequencies() {
        PhaseRecord record = PhaseRecord.ofFrequencies(new double[] {1, 1, 1, 1, Double.NaN, 5, 5, 5, 5, 5}, 1);

        assertThat(record.deviations(2).terms(Deviations.Kind.OADEV)).isEqualTo(3);
        assertThat(record.deviations(2).of(Deviations.Kind.OADEV)).isZero();
        assertThat(record.mtieS(5)).isEqualTo(25);
    }

    /** White frequency noise of 1 has an Allan deviation of 1 over the root of the averaging factor. */
    @ParameterizedTest
    @ValueSource(ints = {1, 16, 200})
    void theIntervalHoldsTheTruthTwoTimesInThree(int factor) {
        var random = new Random(factor);
        long held = IntStream.range(0, 400)
                .mapToObj(run -> PhaseRecord.ofFrequencies(
                        DoubleStream.generate(random::nextGaussian).limit(2000).toArray(), 1))
                .filter(record -> {
                    Deviations deviations = record.deviations(factor);
                    Confidence interval = Confidence.of(
                            deviations,
                            Deviations.Kind.OADEV,
                            record.noiseExponent(factor).orElseThrow());
                    double truthOverMeasured = 1 / Math.sqrt(factor) / deviations.of(Deviations.Kind.OADEV);
                    return truthOverMeasured > interval.lowFactor() && truthOverMeasured < interval.highFactor();
                })
                .count();

        assertThat(held / 400.0).isBetween(0.6, 0.78);
    }
}
