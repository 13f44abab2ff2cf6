package org.taud.models.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.models.analysis.MadeClock.PERIOD_S;
import static org.taud.models.testing.SampledOrbits.START_S;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.orbit.Potential;
import org.taud.models.testing.SampledOrbits;
import org.taud.testing.MadeOrbit;

/** The three series, their spectra, and steps and jumps, on clocks whose every part is known. */
class ClockAnalysisTest {
    private static final int DAY_S = 86_400;

    /** J2's term at twice per revolution in a polar orbit: J2 R² n / 2c². The eccentricity adds 1 % to it. */
    private static final double J2_TERM_S =
            MadeOrbit.J2 * MadeOrbit.RADIUS_M * MadeOrbit.RADIUS_M * Math.PI / PERIOD_S / MadeOrbit.C2_M2_PER_S2;

    @Test
    void theConventionalFormulaTriplesJ2sTermAndTheIntegralRemovesIt() {
        ClockAnalysis analysis = new MadeClock(300, DAY_S).analyse();
        TreatedClock raw = analysis.treated(Treatment.RAW);
        TreatedClock conventional = analysis.treated(Treatment.CONVENTIONAL);

        assertThat(raw.twicePerRevolutionS()).isCloseTo(J2_TERM_S, withinPercentage(1.5));
        assertThat(raw.spectrumS(2)).isCloseTo(J2_TERM_S, withinPercentage(1.5));
        assertThat(conventional.twicePerRevolutionS()).isCloseTo(3 * J2_TERM_S, withinPercentage(1.5));
        assertThat(conventional.oncePerRevolutionS()).isLessThan(0.01 * raw.oncePerRevolutionS());
        assertThat(analysis.treated(Treatment.INTEGRATED).detrendedRmsS()).isLessThan(1e-15);
        assertThat(analysis.steps()).isEmpty();
        assertThat(analysis.jumpsTaiS()).isEmpty();
    }

    /** A tenth of the samples is missing, and the rest carry a slow wander of 5 ns. */
    @Property(seed = "1", tries = 8)
    void findsAddedHarmonicsThroughGapsAndWander(
            @ForAll @IntRange(min = 500, max = 5000) int oncePs,
            @ForAll @IntRange(min = 500, max = 5000) int twicePs,
            @ForAll long seed) {
        var random = new Random(seed);
        double shiftRad = random.nextDouble(2 * Math.PI);
        double[] timesS = Arrays.stream(SampledOrbits.times(120, DAY_S))
                .filter(timeS -> random.nextInt(10) > 0)
                .toArray();
        TreatedClock found = new MadeClock(MadeOrbit.LOW, MadeClock.LOW, timesS)
                .plusPhase(timeS -> 1e-12 * oncePs * Math.sin(2 * Math.PI * timeS / PERIOD_S + shiftRad)
                        + 1e-12 * twicePs * Math.cos(4 * Math.PI * timeS / PERIOD_S + shiftRad)
                        + 5e-9 * Math.sin(timeS / 15_000))
                .analyse()
                .treated(Treatment.INTEGRATED);

        assertThat(1e12 * found.oncePerRevolutionS()).isCloseTo(oncePs, within(5.0));
        assertThat(1e12 * found.twicePerRevolutionS()).isCloseTo(twicePs, within(5.0));
    }

    /** The windows are 12 h long in the low orbit, and four revolutions in the high one. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSpectrumIsWelchsWithHannWindowsThatOverlapByHalf(boolean isHigh) {
        MadeOrbit made = isHigh ? MadeOrbit.HIGH : MadeOrbit.LOW;
        int spanS = isHigh ? 5 * DAY_S : DAY_S;
        var orbit = new OrbitingClock(SampledOrbits.of(made, isHigh ? 600 : 60, spanS), Potential.J2);
        ClockAnalysis analysis = new MadeClock(made, orbit, SampledOrbits.times(600, spanS))
                .plusNoise(new Random(1), 1e-13, 0)
                .analyse();
        double windowS = isHigh ? 4 * orbit.periodS() : 12 * 3600;

        for (double cycles : new double[] {1, 2, 2.7}) {
            double[] squares = DoubleStream.iterate(0, fromS -> fromS + windowS <= spanS, fromS -> fromS + windowS / 2)
                    .map(fromS -> Math.pow(amplitudeS(analysis, fromS, windowS, cycles / orbit.periodS()), 2))
                    .toArray();
            assertThat(squares).hasSize(3);
            assertThat(analysis.treated(Treatment.INTEGRATED).spectrumS(cycles))
                    .isCloseTo(Math.sqrt(Arrays.stream(squares).sum() / 3), withinPercentage(0.5));
        }
    }

    /** The mean of a Hann window is a half, and a sinusoid has half of its amplitude at the positive frequency. */
    private static double amplitudeS(ClockAnalysis analysis, double fromS, double windowS, double frequencyHz) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < analysis.size(); i++) {
            double timeS = analysis.taiS(i) - START_S - fromS;
            double window = timeS < 0 || timeS > windowS ? 0 : Math.pow(Math.sin(Math.PI * timeS / windowS), 2);
            sum = sum.add(new Complex(0, 2 * Math.PI * frequencyHz * timeS)
                    .exp()
                    .multiply(window * analysis.treated(Treatment.INTEGRATED).detrendedS(i)));
        }
        return 4 * sum.norm() * 600 / windowS;
    }

    @Property(seed = "2", tries = 6)
    void aStepOfFrequencyIsFoundWithItsSizeAndPlace(
            @ForAll @IntRange(min = 200, max = 1200) int minute, @ForAll boolean isUp, @ForAll long seed) {
        double size = isUp ? 3e-12 : -3e-12;
        List<FrequencyStep> steps = new MadeClock(60, DAY_S)
                .plusNoise(new Random(seed), 1e-13, 0)
                .plusFrequency(timeS -> timeS > 60 * minute ? size : 0)
                .analyse()
                .steps();
        double[] place = MadeOrbit.LOW.earthFixed(60 * minute);

        assertThat(steps).singleElement().satisfies(step -> {
            assertThat(step.taiS()).isCloseTo(START_S + 60 * minute, within(1.0));
            assertThat(step.size()).isCloseTo(size, within(2e-13));
            assertThat(step.longitudeDeg()).isCloseTo(Math.toDegrees(Math.atan2(place[1], place[0])), within(1e-6));
            // A geodetic latitude is within 0.2° of the geocentric one.
            assertThat(step.latitudeDeg())
                    .isCloseTo(Math.toDegrees(Math.atan2(place[2], Math.hypot(place[0], place[1]))), within(0.2));
        });
    }

    /**
     * A sixth of a revolution holds 16 samples. Their median scatters by 0.30 of the white noise, and the difference of
     * two medians by √2 times that. The noise itself moves a step by about one such scatter.
     */
    @ParameterizedTest
    @CsvSource({"3,0", "8,1"})
    void aStepCountsFromSixTimesTheScatter(double scatters, int steps) {
        for (int seed = 0; seed < 5; seed++) {
            assertThat(new MadeClock(60, DAY_S)
                            .plusNoise(new Random(seed), 1e-13, 0)
                            .plusFrequency(timeS -> timeS > 40_000 ? scatters * 0.30 * Math.sqrt(2) * 1e-13 : 0)
                            .analyse()
                            .steps())
                    .hasSize(steps);
        }
    }

    @Test
    void aResetAndAWildSampleAreTakenOutFirst() {
        ClockAnalysis analysis = new MadeClock(300, DAY_S)
                .plusNoise(new Random(1), 1e-14, 0)
                .plusPhase(timeS -> (timeS > 40_000 ? 1e-3 : 0) + (timeS == 6000 ? 500e-9 : 0))
                .analyse();

        assertThat(analysis.jumpsTaiS()).containsExactly(START_S + 5850, START_S + 6150, START_S + 40_050);
        assertThat(analysis.treated(Treatment.RAW).twicePerRevolutionS()).isCloseTo(J2_TERM_S, withinPercentage(1.5));
        assertThat(analysis.steps()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1.52,1", "4.48,3", "4.52,4", "15,4"})
    void theDegreeIsLowerUnderFourAndAHalfRevolutions(double revolutions, int degree) {
        assertThat(new MadeClock(60, (int) (revolutions * PERIOD_S)).analyse().degree())
                .isEqualTo(degree);
    }

    @Test
    void needsOneAndAHalfRevolutionsInStepsOfAFifthOfOne() {
        assertThat(new MadeClock((int) (PERIOD_S / 5), DAY_S).analyse().size()).isGreaterThan(70);
        assertThatIllegalArgumentException()
                .isThrownBy(new MadeClock((int) (PERIOD_S / 5) + 1, DAY_S)::analyse)
                .withMessageContaining("covers 0.0 revolutions");
        assertThatIllegalArgumentException()
                .isThrownBy(new MadeClock(60, (int) (1.49 * PERIOD_S))::analyse)
                .withMessageContaining("needs 1.5 revolutions");
    }
}
