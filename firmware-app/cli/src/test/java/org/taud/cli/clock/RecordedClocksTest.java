package org.taud.cli.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.formats.LineReader;
import org.taud.formats.NumberList;
import org.taud.models.clock.ClockKind;
import org.taud.models.clock.ClockLoop;
import org.taud.models.clock.ClockState;
import org.taud.testing.Checkout;
import org.taud.testing.RealData;

/** {@code clock steer} on real noise: oscillators and a GPS pulse, each recorded against a maser. */
class RecordedClocksTest {
    private static final int[] TAUS_S = {1, 10, 100, 1000};

    @TempDir
    Path folder;

    private double squaresNs2;
    private double claimedNs2;
    private long scored;
    private long covered;
    private final double[] allanVariances = new double[TAUS_S.length];

    private static double[] series(String name) {
        return LineReader.read(RealData.file("clock/oscillators/" + name).toString(), NumberList::read);
    }

    /** Without the antenna cable's delay. */
    private static double[] gpsS() {
        double[] gps = series("gps-pps/phase.txt.gz");
        double meanS = Arrays.stream(gps).average().orElseThrow();
        return Arrays.stream(gps).map(phaseS -> phaseS - meanS).toArray();
    }

    private Path write(String name, double[] values, int from, int count) throws IOException {
        return Files.write(
                folder.resolve(name),
                Arrays.stream(values, from, from + count)
                        .mapToObj(String::valueOf)
                        .toList());
    }

    /** Rows of error_ns, uncertainty_ns, and 1 while locked. */
    private static double[][] steer(Object... args) {
        Command run = Command.run(
                Stream.concat(Stream.of("clock", "steer"), Stream.of(args)).toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new double[] {
                    Double.parseDouble(cells[2]),
                    cells[3].isEmpty() ? Double.NaN : Double.parseDouble(cells[3]),
                    cells[1].equals("locked") ? 1 : 0
                })
                .toArray(double[][]::new);
    }

    /** The same loop with an outage at the end, without the cost of its table. Returns the error and its uncertainty. */
    private static double[] afterOutageNs(
            ClockKind kind, double[] clockS, int clockFrom, double[] gpsS, int gpsFrom, int start, int seconds) {
        var loop = ClockLoop.steering(kind.model(), ClockLoop.DEFAULT_JITTER_S);
        loop.setApplied(0, 0);
        double steeredS = 0;
        for (int second = 0; second < start + seconds - 1; second++) {
            if (second < start) {
                loop.measure(second, clockS[clockFrom + second] + steeredS - gpsS[gpsFrom + second], 0);
            } else {
                loop.referenceLost(second);
            }
            steeredS += loop.takeStepS();
            if (!Double.isNaN(loop.steer())) {
                loop.setApplied(second, loop.steer());
                steeredS += loop.steer();
            }
        }
        return new double[] {1e9 * (clockS[clockFrom + start + seconds - 1] + steeredS), 1e9 * loop.uncertaintyS()};
    }

    private void score(double[][] rows, int from, int runs) {
        assertThat(Arrays.stream(rows, 120, rows.length).allMatch(row -> row[2] == 1))
                .as("locked throughout")
                .isTrue();
        for (int second = from; second < rows.length; second++) {
            squaresNs2 += rows[second][0] * rows[second][0];
            claimedNs2 += rows[second][1] * rows[second][1];
            covered += Math.abs(rows[second][0]) <= 3 * rows[second][1] ? 1 : 0;
            scored++;
        }
        for (int i = 0; i < TAUS_S.length; i++) {
            int tau = TAUS_S[i];
            allanVariances[i] += IntStream.range(from, rows.length - 2 * tau)
                            .mapToDouble(s ->
                                    Math.pow(1e-9 * (rows[s + 2 * tau][0] - 2 * rows[s + tau][0] + rows[s][0]) / tau, 2)
                                            / 2)
                            .average()
                            .orElseThrow()
                    / runs;
        }
    }

    /** The envelope is the better of the oscillator and the receiver at each averaging time. */
    private void assertScore(
            ClockKind kind,
            double maxNs,
            double maxRatio,
            double[] envelope,
            List<double[]> holdovers,
            double maxHoldoverNs) {
        double rmsNs = Math.sqrt(squaresNs2 / scored);
        double[] ratios = IntStream.range(0, TAUS_S.length)
                .mapToDouble(i -> Math.sqrt(allanVariances[i]) / envelope[i])
                .toArray();
        double holdoverNs = Math.sqrt(
                holdovers.stream().mapToDouble(end -> end[0] * end[0]).average().orElseThrow());
        double claimedHoldoverNs =
                holdovers.stream().mapToDouble(end -> end[1]).average().orElseThrow();
        System.out.printf(
                "%s: %.2f ns rms (claims %.1f, covers %.2f %%), ADEV ratios %s, holdover %.1f ns rms (claims %.1f) in %d%n",
                kind,
                rmsNs,
                Math.sqrt(claimedNs2 / scored),
                100.0 * covered / scored,
                Arrays.toString(ratios),
                holdoverNs,
                claimedHoldoverNs,
                holdovers.size());

        assertThat(rmsNs).isLessThan(maxNs);
        assertThat(Arrays.stream(ratios)).allMatch(ratio -> ratio < maxRatio);
        assertThat((double) covered / scored).isGreaterThan(0.95);
        assertThat(Math.sqrt(claimedNs2 / scored)).isLessThan(3 * rmsNs);
        assertThat(holdoverNs).isLessThan(maxHoldoverNs).isGreaterThan(claimedHoldoverNs / 3);
        assertThat(holdovers.stream()
                        .filter(end -> Math.abs(end[0]) <= 3 * end[1])
                        .count())
                .isGreaterThanOrEqualTo(Math.round(0.95 * holdovers.size()));
    }

    /** The best PI loop that keeps within 1.25 of the envelope gives 13.2 ns. */
    @Test
    void anOcxoBeatsTheTunedPiLoop() throws IOException {
        double[] gps = gpsS();
        double[] ocxo = DoubleStream.concat(
                        DoubleStream.of(0),
                        Arrays.stream(series("ocxo/frequency.txt.gz")).map(hz -> (hz - 1e7) / 1e7))
                .toArray();
        Arrays.parallelPrefix(ocxo, Double::sum);
        int seconds = ocxo.length - 1;
        var holdovers = new ArrayList<double[]>();
        for (int run = 0; run < 12; run++) {
            score(
                    steer(
                            "--kind=ocxo",
                            "--nominal-hz=10e6",
                            "--oscillator",
                            RealData.file("clock/oscillators/ocxo/frequency.txt.gz"),
                            "--reference",
                            write("gps", gps, run * seconds, seconds)),
                    4000,
                    12);
            for (int start = 4000; start + 3600 <= seconds; start += 2000) {
                holdovers.add(afterOutageNs(ClockKind.OCXO, ocxo, 0, gps, run * seconds, start, 3600));
            }
        }

        assertScore(ClockKind.OCXO, 12.5, 1.25, new double[] {7.64e-11, 8.18e-12, 4.01e-12, 5.90e-12}, holdovers, 55);
    }

    @Test
    void aCaesiumClockAveragesTheReceiverDown() throws IOException {
        double[] gps = gpsS();
        double[] caesium = series("caesium/phase.txt.gz");
        Path reference = write("gps", gps, 0, gps.length);
        var holdovers = new ArrayList<double[]>();
        for (int run = 0; run < 2; run++) {
            score(
                    steer(
                            "--kind=caesium",
                            "--oscillator",
                            write("caesium", caesium, run * gps.length, gps.length),
                            "--reference",
                            reference),
                    86_400,
                    2);
            for (int start = 86_400; start + 86_400 <= gps.length; start += 17_000) {
                holdovers.add(afterOutageNs(ClockKind.CAESIUM, caesium, run * gps.length, gps, 0, start, 86_400));
            }
        }

        assertScore(ClockKind.CAESIUM, 4.5, 1.05, new double[] {3.32e-10, 3.21e-11, 3.40e-12, 4.77e-13}, holdovers, 12);
    }

    /** Such a step passes the gate. Until it is noticed, the offset is wrong and looks good. */
    @ParameterizedTest
    @CsvSource({"OCXO,3e-10", "OCXO,-1e-9", "RUBIDIUM,1e-10", "RUBIDIUM,-3e-10"})
    void aSmallStepOfFrequencyIsNoticedWithinMinutes(ClockKind kind, double step) {
        double[] gps = gpsS();
        int runs = 6;
        int misleadingS = 0;
        for (int run = 0; run < runs; run++) {
            var loop = ClockLoop.monitoring(kind.model(), ClockLoop.DEFAULT_JITTER_S);
            for (int second = 0; second < 40_000; second++) {
                double trueS = step * Math.max(0, second - 20_000);
                loop.measure(second, trueS - gps[40_000 * run + second], 0);
                boolean isWrong = Math.abs(loop.offsetS() - trueS) > 3 * loop.uncertaintyS();
                misleadingS += isWrong && loop.state() == ClockState.LOCKED ? 1 : 0;
            }
        }
        System.out.printf("after a step of %s: %d s beyond the bound%n", step, misleadingS / runs);

        assertThat(misleadingS / runs).isLessThan(180);
    }

    /** Without its sawtooth a pulse is smooth from second to second, and wanders as before. That is not the clock's doing. */
    @Test
    void aSmoothReceiverDoesNotCostTheLearnedFrequency() {
        double[] gps = gpsS();
        var random = new Random(1);
        var loop = ClockLoop.monitoring(ClockKind.CAESIUM.model(), ClockLoop.DEFAULT_JITTER_S);
        double smoothS = gps[0];
        double worst = 0;
        for (int second = 0; second < gps.length; second++) {
            smoothS += (gps[second] - smoothS) / 30;
            loop.measure(second, -smoothS + 0.3e-9 * random.nextGaussian(), 0);
            worst = second < 86_400 ? 0 : Math.max(worst, loop.frequencyUncertainty());
        }

        assertThat(worst).isLessThan(1e-12);
    }

    /** Its phase is GRACE-C's relativistic offset as computed elsewhere, by a cubic through that and its rate. */
    @ParameterizedTest
    @ValueSource(ints = {300, 3000, 20_000})
    void aNoiselessUsoInOrbitHoldsOverForTwoRevolutions(int lockedS) throws IOException {
        List<String[]> vectors = Files.readAllLines(Checkout.vectors("clock/grace-c-2021-07-17-L64.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        int seconds = lockedS + 11_340;
        double[] usoS = IntStream.range(0, seconds)
                .mapToDouble(second -> {
                    double t = second % 30 / 30.0;
                    String[] from = vectors.get(second / 30);
                    String[] to = vectors.get(second / 30 + 1);
                    return 1e-6
                            + 3e-9 * second
                            + 1e-9
                                    * ((1 - t * t * (3 - 2 * t)) * Double.parseDouble(from[2])
                                            + t * t * (3 - 2 * t) * Double.parseDouble(to[2]))
                            + 30
                                    * t
                                    * (1 - t)
                                    * ((1 - t) * Double.parseDouble(from[1]) - t * Double.parseDouble(to[1]));
                })
                .toArray();
        List<Object> args = List.of(
                "--kind=uso",
                "--oscillator",
                write("uso", usoS, 0, seconds),
                "--reference",
                write("perfect", new double[seconds], 0, seconds),
                "--outage=" + lockedS + ":11340");
        ToDoubleFunction<double[][]> worstPs = rows -> 1000
                * Arrays.stream(rows, lockedS, seconds)
                        .mapToDouble(row -> Math.abs(row[0]))
                        .max()
                        .orElseThrow();
        double withPs = worstPs.applyAsDouble(steer(Stream.concat(
                        args.stream(), Stream.of("--orbit", RealData.file("clock/orbits/grace-c-2021-07-17.sp3.gz")))
                .toArray()));
        double withoutPs = worstPs.applyAsDouble(steer(args.toArray()));
        System.out.printf("after %d s: %.2f ps, and %.0f ps without the orbit%n", lockedS, withPs, withoutPs);

        assertThat(withPs).isLessThan(20);
        assertThat(withoutPs).isGreaterThan(1000);
    }
}
