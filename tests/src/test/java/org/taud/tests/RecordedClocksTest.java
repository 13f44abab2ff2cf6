package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.UserFile;
import org.taud.models.clock.ClockKind;
import org.taud.models.clock.ClockLoop;
import org.taud.models.clock.ClockState;
import org.taud.tests.rig.Checkout;

/** The loop on real noise: an oscillator and a GPS pulse, each recorded against a maser. It sees only their difference. */
class RecordedClocksTest {
    private static double[] series(String name) throws IOException {
        try (BufferedReader in =
                UserFile.text(Checkout.shared("data/clock/oscillators/" + name).toString())) {
            return in.lines()
                    .filter(line -> !line.startsWith("#") && !line.isBlank())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }

    private static double[] ocxoPhaseS() throws IOException {
        double[] phase = Arrays.stream(series("ocxo/frequency.txt.gz"))
                .map(hz -> (hz - 1e7) / 1e7)
                .toArray();
        Arrays.parallelPrefix(phase, Double::sum);
        return phase;
    }

    /** The pulse is 12.3 ns rms off, and an OCXO cannot average that down. A better clock must. */
    @ParameterizedTest
    @CsvSource({"OCXO,12.5", "RUBIDIUM,12.5", "CAESIUM,8"})
    void staysLockedNearerToTheTruthThanTheReceiverAndKnowsItsError(ClockKind kind, double mostRmsNs)
            throws IOException {
        double[] gps = series("gps-pps/phase.txt.gz");
        double cableS = Arrays.stream(gps).average().orElseThrow();
        double[] clock =
                kind == ClockKind.OCXO ? ocxoPhaseS() : Arrays.copyOf(series("caesium/phase.txt.gz"), gps.length);
        double squares = 0;
        int scored = 0;
        int covered = 0;
        for (int from = 0; from + clock.length <= gps.length; from += clock.length) {
            var loop = ClockLoop.steering(kind, 5e-9);
            loop.setApplied(0, 0);
            double steeredS = 0;
            for (int second = 0; second < clock.length; second++) {
                double errorS = clock[second] + steeredS;
                loop.measure(second, errorS - (gps[from + second] - cableS), 0);
                if (second >= 120) {
                    assertThat(loop.state()).as("at %d + %d s", from, second).isEqualTo(ClockState.LOCKED);
                    squares += errorS * errorS;
                    scored++;
                    covered += Math.abs(errorS - loop.offsetS()) < 3 * loop.uncertaintyS() ? 1 : 0;
                }
                steeredS += loop.takeStepS();
                if (!Double.isNaN(loop.steer())) {
                    loop.setApplied(second, loop.steer());
                    steeredS += loop.steer();
                }
            }
        }
        double rmsNs = Math.sqrt(squares / scored) * 1e9;
        System.out.printf(
                "%s: %.1f ns rms, within 3 sigma %.1f %% of the time%n", kind, rmsNs, 100.0 * covered / scored);

        assertThat(rmsNs).isLessThan(mostRmsNs);
        assertThat((double) covered / scored).isGreaterThan(0.95);
    }
}
