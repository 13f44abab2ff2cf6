package org.taud.models.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.Slow;

/** The loop on long, made-up series. */
class SimulatedClocksTest {
    private static final int TWO_REVOLUTIONS_S = 11_340;

    /** An OCXO and a receiver with the noise that the preset assumes. */
    private static Replay ocxo(Random random, int seconds) {
        ClockModel model = ClockKind.OCXO.model();
        double[] oscillatorS = new double[seconds];
        double frequency = 1e-8;
        for (int second = 1; second < seconds; second++) {
            frequency += model.walkAdev() * Math.sqrt(3.0 / 1000) * random.nextGaussian();
            oscillatorS[second] = oscillatorS[second - 1] + frequency + model.whiteAdev() * random.nextGaussian();
        }
        double[] slowS = gaussMarkov(random, seconds, model.referenceWanderS(), model.referenceWanderTimeS());
        double[] middleS = gaussMarkov(random, seconds, 2.8e-9, 400);
        double[] fastS = gaussMarkov(random, seconds, 4e-9, 15);
        return new Replay(
                oscillatorS,
                IntStream.range(0, seconds)
                        .mapToDouble(i -> slowS[i] + middleS[i] + fastS[i] + 3e-9 * random.nextGaussian())
                        .toArray());
    }

    private static double[] gaussMarkov(Random random, int seconds, double rms, double timeS) {
        double kept = Math.exp(-1 / timeS);
        return DoubleStream.iterate(
                        rms * random.nextGaussian(),
                        last -> kept * last + rms * Math.sqrt(1 - kept * kept) * random.nextGaussian())
                .limit(seconds)
                .toArray();
    }

    /** A Kalman filter whose model is right has errors of just the size that it claims. */
    @Test
    @Slow
    void theUncertaintyIsTheTrueScatterInLockAndAfterHoldover() {
        var random = new Random(1);
        var inLock = new DoubleSummaryStatistics();
        var afterHoldover = new DoubleSummaryStatistics();
        for (int run = 0; run < 200; run++) {
            Replay.Result result = ocxo(random, 7600).steer(ClockKind.OCXO, 4000, 3600, second -> Double.NaN);
            inLock.accept(Math.pow(result.errorsS()[3999] / result.uncertaintiesS()[3999], 2));
            afterHoldover.accept(Math.pow(result.errorsS()[7599] / result.uncertaintiesS()[7599], 2));
        }

        assertThat(Math.sqrt(inLock.getAverage())).isCloseTo(1, within(0.15));
        // The claim also allows for ageing, which this oscillator does not have.
        assertThat(Math.sqrt(afterHoldover.getAverage())).isBetween(0.45, 0.75);
    }

    /** The PI loop is tuned on one set of runs, with taud's worst ratio as its limit. Both are scored on another set. */
    @Test
    @Slow
    void onFreshNoiseTheLoopAndATunedPiLoopAreAboutLevel() {
        var random = new Random(1);
        var tuning =
                new Trial(Stream.generate(() -> ocxo(random, 20_000)).limit(12).toList(), 4000);
        var scoring =
                new Trial(Stream.generate(() -> ocxo(random, 20_000)).limit(24).toList(), 4000);
        List<double[]> errorsS = scoring.runs().stream()
                .map(run -> run.steer(ClockKind.OCXO).errorsS())
                .toList();
        PiLoop pi = PiLoop.tunedOn(
                tuning, Arrays.stream(scoring.ratios(errorsS)).max().orElseThrow());

        assertThat(scoring.rmsNs(errorsS)).isCloseTo(11.8, within(0.05));
        assertThat(scoring.rmsNs(pi.errorsS(scoring))).isCloseTo(11.6, within(0.05));
    }

    /** The phase is GRACE-C's relativistic offset as computed elsewhere, on a cubic through that and its rate. */
    @ParameterizedTest
    @CsvSource({"300,19", "3000,17", "20000,9"})
    void aNoiselessUsoInOrbitHoldsOverForTwoRevolutions(int lockedS, double withoutOrbitNs) throws IOException {
        List<Map<String, String>> rows = Csv.read(Checkout.vectors("clock/grace-c-2021-07-17-L64.csv"));
        double[] offsetsS = rows.stream()
                .mapToDouble(row -> 1e-9 * Csv.number(row, "expected_offset_ns"))
                .toArray();
        double[] rates = rows.stream()
                .mapToDouble(row -> Csv.number(row, "expected_rate"))
                .toArray();
        DoubleUnaryOperator offsetS = timeS -> {
            int i = (int) (timeS / 30);
            double t = timeS / 30 - i;
            return offsetsS[i]
                    + t * t * (3 - 2 * t) * (offsetsS[i + 1] - offsetsS[i])
                    + 30 * t * (1 - t) * ((1 - t) * rates[i] - t * rates[i + 1]);
        };
        int seconds = lockedS + TWO_REVOLUTIONS_S;
        var uso = new Replay(
                IntStream.range(0, seconds)
                        .mapToDouble(second -> 1e-6 + 3e-9 * second + offsetS.applyAsDouble(second))
                        .toArray(),
                new double[seconds]);
        IntToDoubleFunction rate =
                second -> 50 * (offsetS.applyAsDouble(second + 0.01) - offsetS.applyAsDouble(second - 0.01));

        assertThat(1e12 * worstInHoldoverS(uso, lockedS, rate)).isLessThan(0.02);
        assertThat(1e9 * worstInHoldoverS(uso, lockedS, second -> Double.NaN)).isCloseTo(withoutOrbitNs, within(0.5));
    }

    private static double worstInHoldoverS(Replay uso, int lockedS, IntToDoubleFunction rate) {
        return Arrays.stream(uso.steer(ClockKind.USO, lockedS, TWO_REVOLUTIONS_S, rate)
                        .errorsS())
                .skip(lockedS)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }
}
