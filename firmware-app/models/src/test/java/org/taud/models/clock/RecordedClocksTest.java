package org.taud.models.clock;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;

/**
 * The loop on real noise: two oscillators and a GPS pulse, each recorded against a maser. These tests hold the figures
 * in docs/clock.md to their last digit. The wander model, the ocxo preset and the PI loop were all tuned on these same
 * recordings, so the figures do not say how either loop does on others.
 */
class RecordedClocksTest {
    /** A PI loop is of like stability if none of its ratios of Allan deviations is above this. */
    private static final double MAX_RATIO = 1.25;

    private static double[] series(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(RealData.file("clock/oscillators/" + name)))) {
            return new String(in.readAllBytes(), ISO_8859_1)
                    .lines()
                    .filter(line -> !line.startsWith("#") && !line.isBlank())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }

    /** Without the antenna cable's delay. */
    private static double[] gpsS() throws IOException {
        double[] gpsS = series("gps-pps/phase.txt.gz");
        double meanS = Arrays.stream(gpsS).average().orElseThrow();
        return Arrays.stream(gpsS).map(phaseS -> phaseS - meanS).toArray();
    }

    private static double[] stretch(double[] series, int index, int seconds) {
        return Arrays.copyOfRange(series, index * seconds, (index + 1) * seconds);
    }

    @Test
    @NeedsRealData
    void anOcxoBeatsTheTunedPiLoop() throws IOException {
        double[] gpsS = gpsS();
        double[] ocxoS = DoubleStream.concat(
                        DoubleStream.of(0),
                        Arrays.stream(series("ocxo/frequency.txt.gz")).map(hz -> (hz - 1e7) / 1e7))
                .toArray();
        Arrays.parallelPrefix(ocxoS, Double::sum);
        int seconds = ocxoS.length - 1;
        var trial = new Trial(
                IntStream.range(0, 12)
                        .mapToObj(run -> new Replay(stretch(ocxoS, 0, seconds), stretch(gpsS, run, seconds)))
                        .toList(),
                4000);

        assertThat(seconds / 3600.0).isCloseTo(5.5, within(0.06));
        assertThat(trial.rmsNs(trial.runs().stream().map(Replay::referenceS).toList()))
                .isCloseTo(12.3, within(0.05));
        assertThat(trial.envelope())
                .containsExactly(new double[] {7.64e-11, 8.18e-12, 4.01e-12, 5.90e-12}, within(4e-14));
        assertInLock(trial, ClockKind.OCXO, 12.06, 10.9, 1.00, 1.00, 1.20, 1.21);
        assertAfterHoldover(trial, ClockKind.OCXO, 3600, 2000, 47.8, 47.6);
        assertThat(trial.rmsNs(PiLoop.tunedOn(trial, MAX_RATIO).errorsS(trial))).isCloseTo(13.06, within(0.005));

        // A PI loop does keep better time, if it may spoil the oscillator's stability.
        List<double[]> fastS = new PiLoop(500, 2).errorsS(trial);
        assertThat(trial.rmsNs(fastS)).isCloseTo(10.9, within(0.05));
        assertThat(trial.ratios(fastS)[2]).isCloseTo(5.1, within(0.05));
    }

    @Test
    @NeedsRealData
    void theTunedPiLoopWinsOnACaesiumClock() throws IOException {
        double[] gpsS = gpsS();
        double[] caesiumS = series("caesium/phase.txt.gz");
        var trial = new Trial(
                IntStream.range(0, 2)
                        .mapToObj(run -> new Replay(stretch(caesiumS, run, gpsS.length), gpsS))
                        .toList(),
                86_400);

        assertThat(gpsS.length / 3600.0).isCloseTo(67, within(0.05));
        assertInLock(trial, ClockKind.CAESIUM, 3.35, 6.7, 1.00, 1.00, 1.00, 1.01);
        assertAfterHoldover(trial, ClockKind.CAESIUM, 86_400, 17_000, 6.3, 16.7);
        List<double[]> piS = PiLoop.tunedOn(trial, MAX_RATIO).errorsS(trial);
        assertThat(trial.rmsNs(piS)).isCloseTo(2.9, within(0.05));
        assertThat(trial.ratios(piS)).containsExactly(new double[] {1, 1, 1, 1}, within(0.005));
    }

    private static void assertInLock(Trial trial, ClockKind kind, double rmsNs, double claimedNs, double... ratios) {
        List<Replay.Result> results =
                trial.runs().stream().map(run -> run.steer(kind)).toList();
        List<double[]> errorsS = results.stream().map(Replay.Result::errorsS).toList();

        assertThat(results)
                .allMatch(result -> Arrays.stream(result.states()).skip(120).allMatch(ClockState.LOCKED::equals));
        assertThat(trial.rmsNs(errorsS)).isCloseTo(rmsNs, within(0.005));
        assertThat(trial.rmsNs(
                        results.stream().map(Replay.Result::uncertaintiesS).toList()))
                .isCloseTo(claimedNs, within(0.05));
        assertThat(trial.ratios(errorsS)).containsExactly(ratios, within(0.005));
        assertThat(shareWithinThreeSigma(results, trial.scoredFromS())).isGreaterThan(0.9999);
        assertThat(shareWithinThreeSigma(results, 0)).isGreaterThan(0.997);
    }

    /** Of the time in lock from this second on. */
    private static double shareWithinThreeSigma(List<Replay.Result> results, int fromS) {
        return results.stream()
                .flatMapToInt(result -> IntStream.range(fromS, result.states().length)
                        .filter(second -> result.states()[second] == ClockState.LOCKED)
                        .map(second -> result.isWithinThreeSigma(second) ? 1 : 0))
                .average()
                .orElseThrow();
    }

    /** In each run, outages begin when the scoring does and then at each multiple of {@code everyS}. */
    private static void assertAfterHoldover(
            Trial trial, ClockKind kind, int outageS, int everyS, double rmsNs, double claimedNs) {
        var squaresS2 = new DoubleSummaryStatistics();
        var claimedS = new DoubleSummaryStatistics();
        int covered = 0;
        for (Replay run : trial.runs()) {
            for (int lockedS = trial.scoredFromS(); lockedS + outageS <= run.seconds(); lockedS += everyS) {
                Replay.Result result = run.steer(kind, lockedS, outageS, second -> Double.NaN);
                int last = lockedS + outageS - 1;
                squaresS2.accept(Math.pow(result.errorsS()[last], 2));
                claimedS.accept(result.uncertaintiesS()[last]);
                covered += result.isWithinThreeSigma(last) ? 1 : 0;
            }
        }

        assertThat(1e9 * Math.sqrt(squaresS2.getAverage())).isCloseTo(rmsNs, within(0.05));
        assertThat(1e9 * claimedS.getAverage()).isCloseTo(claimedNs, within(0.05));
        assertThat(claimedS.getCount()).isEqualTo(covered);
    }

    /** A small step passes the gate. Until it is noticed, the offset is wrong and looks good. */
    @Test
    @NeedsRealData
    void aStepOfFrequencyIsToldFromTheReceiversWander() throws IOException {
        double[] gpsS = gpsS();
        for (ClockKind kind : List.of(ClockKind.OCXO, ClockKind.RUBIDIUM, ClockKind.CAESIUM)) {
            for (double step : new double[] {1e-10, -1e-10, 3e-10, -3e-10, -1e-9}) {
                assertThat(afterStep(gpsS, kind, step).misleadingS())
                        .as("%s, %s", kind, step)
                        .isLessThan(180);
            }
        }
        AfterStep smaller = afterStep(gpsS, ClockKind.RUBIDIUM, 5e-11);
        assertThat(smaller.misleadingS() / 3600).isCloseTo(1.4, within(0.05));
        assertThat(smaller.worstNs()).isCloseTo(72, within(0.5));
        assertThat(worstFrequencyUncertaintyWithASmoothPulse(gpsS)).isLessThan(1e-12);
    }

    /** The mean time in lock with an error beyond three times the uncertainty, and the largest error in lock. */
    private record AfterStep(double misleadingS, double worstNs) {}

    private static AfterStep afterStep(double[] gpsS, ClockKind kind, double step) {
        int runs = 6;
        double misleadingS = 0;
        double worstS = 0;
        for (int run = 0; run < runs; run++) {
            var loop = ClockLoop.monitoring(kind.model(), ClockLoop.DEFAULT_JITTER_S);
            for (int second = 0; second < 40_000; second++) {
                double trueS = step * Math.max(0, second - 20_000);
                loop.measure(second, trueS - gpsS[40_000 * run + second], 0);
                double errorS = loop.state() == ClockState.LOCKED ? Math.abs(loop.offsetS() - trueS) : 0;
                misleadingS += errorS > 3 * loop.uncertaintyS() ? 1 : 0;
                worstS = Math.max(worstS, errorS);
            }
        }
        return new AfterStep(misleadingS / runs, 1e9 * worstS);
    }

    /**
     * Without its sawtooth a pulse is smooth from second to second, and wanders as before. If the loop took that for a
     * step of the clock, it would give up the frequency that it has learned.
     */
    private static double worstFrequencyUncertaintyWithASmoothPulse(double[] gpsS) {
        var random = new Random(1);
        var loop = ClockLoop.monitoring(ClockKind.CAESIUM.model(), ClockLoop.DEFAULT_JITTER_S);
        double smoothS = gpsS[0];
        double worst = 0;
        for (int second = 0; second < gpsS.length; second++) {
            smoothS += (gpsS[second] - smoothS) / 30;
            loop.measure(second, -smoothS + 0.3e-9 * random.nextGaussian(), 0);
            worst = second < 86_400 ? 0 : Math.max(worst, loop.frequencyUncertainty());
        }
        return worst;
    }
}
