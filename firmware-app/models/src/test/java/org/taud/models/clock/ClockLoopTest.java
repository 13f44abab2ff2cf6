package org.taud.models.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ClockLoopTest {
    private static final double FAST = 4e-10;

    /** A clock with an actuator like a PRS10's, read through white noise. */
    private static final class Bench {
        final ClockLoop loop;
        final Random random;
        final boolean steered;
        double noiseS = 2e-9;
        double phaseS;
        double frequency = FAST;
        double applied;
        double referenceErrorS;
        boolean readings = true;
        boolean stepsWork = true;
        int steps;
        int second;

        Bench(boolean steered, double phaseS, long seed) {
            this.steered = steered;
            this.phaseS = phaseS;
            loop = steered
                    ? ClockLoop.steering(ClockKind.RUBIDIUM, 5e-9)
                    : ClockLoop.monitoring(ClockKind.RUBIDIUM, 5e-9);
            random = new Random(seed);
            loop.setApplied(0, 0);
        }

        Bench run(int seconds) {
            for (int i = 0; i < seconds; i++) {
                second++;
                phaseS += frequency + applied;
                if (readings) {
                    loop.measure(second, phaseS + referenceErrorS + noiseS * random.nextGaussian(), 0);
                } else {
                    loop.advance(second);
                }
                actuate();
            }
            return this;
        }

        private void actuate() {
            double stepS = loop.takeStepS();
            steps += stepS == 0 ? 0 : 1;
            phaseS += stepsWork ? stepS : 0;
            if (steered && !Double.isNaN(loop.steer())) {
                applied = Math.max(-2000, Math.min(2000, Math.rint(loop.steer() * 1e12))) * 1e-12;
                loop.setApplied(second, applied);
            }
        }
    }

    @Property(seed = "4", tries = 300)
    void pullsARubidiumInWithinTwoMinutesFromAnyPhase(
            @ForAll @IntRange(min = -499_000_000, max = 499_000_000) int phaseNs, @ForAll long seed) {
        var bench = new Bench(true, phaseNs * 1e-9, seed).run(120);

        assertThat(bench.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(bench.phaseS).isCloseTo(0, within(3e-9));
        assertThat(bench.frequency + bench.applied).isCloseTo(0, within(1e-10));
        assertThat(bench.loop.freeFrequency()).isCloseTo(FAST, within(4e-11));
    }

    @Test
    void monitoringFindsOffsetAndFrequencyWithTheirSigns() {
        var bench = new Bench(false, 3e-6, 1).run(300);

        assertThat(bench.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(bench.loop.offsetS()).isCloseTo(bench.phaseS, within(2e-9));
        assertThat(bench.loop.frequency()).isCloseTo(FAST, within(1e-11));
        assertThat(bench.loop.steer()).isCloseTo(-FAST, within(1e-11));
        assertThat(bench.steps).isZero();
    }

    @Test
    void slewsWhenTheOscillatorIgnoresSteps() {
        var bench = new Bench(true, 100e-9, 2);
        bench.stepsWork = false;
        bench.run(120);

        assertThat(bench.steps).isLessThanOrEqualTo(2);
        assertThat(bench.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(bench.phaseS).isCloseTo(0, within(3e-9));
    }

    @Test
    void learnsThatAReferenceIsNoisy() {
        var bench = new Bench(true, 0, 3);
        bench.noiseS = 100e-9;

        assertThat(bench.run(900).loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(bench.phaseS).isCloseTo(0, within(40e-9));
    }

    @Test
    void holdsTheLearnedFrequencyWithAGrowingBoundThenReturnsWithoutAStep() {
        var bench = new Bench(true, 0, 4).run(3000);
        double lockedS = bench.loop.uncertaintyS();
        bench.readings = false;
        bench.frequency += 3e-12;
        bench.run(20_000);

        assertThat(bench.loop.state()).isEqualTo(ClockState.HOLDOVER);
        assertThat(bench.applied).isCloseTo(-FAST, within(2e-12));
        assertThat(bench.loop.uncertaintyS()).isGreaterThan(3 * lockedS).isGreaterThan(Math.abs(bench.phaseS) / 3);

        bench.readings = true;
        assertThat(bench.run(5).loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(bench.run(6000).phaseS).isCloseTo(0, within(5e-9));
        assertThat(bench.steps).isZero();
    }

    @Test
    void aWildReadingNeverReachesTheOscillator() {
        var bench = new Bench(true, 0, 5).run(600);
        double before = bench.applied;
        for (double wildS : new double[] {1e-6, Double.NaN, -0.3}) {
            bench.referenceErrorS = wildS;
            assertThat(bench.run(1).applied).isCloseTo(before, within(2e-12));
        }
    }

    @Test
    void aLastingJumpIsAcquiredAgainAndSlewedNotStepped() {
        var bench = new Bench(true, 0, 6).run(600);
        bench.phaseS += 300e-9;

        assertThat(bench.run(10).loop.state()).isEqualTo(ClockState.HOLDOVER);
        assertThat(bench.run(20).loop.state()).isEqualTo(ClockState.ACQUIRING);
        assertThat(bench.run(300).loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(bench.phaseS).isCloseTo(0, within(3e-9));
        assertThat(bench.steps).isZero();
    }

    @Test
    void doesNotLeaveTheOscillatorAtItsLimitWhenReadingsStopDuringPullIn() {
        var bench = new Bench(true, 1e-6, 7);
        bench.stepsWork = false;

        assertThat(bench.run(60).applied).isEqualTo(-2e-9);
        bench.readings = false;
        assertThat(bench.run(5).applied).isCloseTo(-FAST, within(1e-10));
        assertThat(bench.loop.offsetS()).isNaN();
    }

    @Test
    void followsAnOffsetThroughHalfASecond() {
        var bench = new Bench(false, 0.5 - 20e-9, 8).run(200);

        assertThat(bench.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(bench.loop.offsetS()).isCloseTo(bench.phaseS - 1, within(3e-9));
    }

    /** Counted twice, the mean rate would cost 810 ns here; not fed forward, the swing would cost 10 ns. */
    @Test
    void countsTheRelativisticRateOnceInLockAndInHoldover() {
        var bench = new Bench(true, 0, 9);
        bench.noiseS = 0;
        for (int second = 0; second < 9000; second++) {
            double rate = -2.7e-10 + 3e-12 * Math.sin(2 * Math.PI * second / 5600);
            bench.frequency = FAST + rate;
            if (second > 30) {
                bench.loop.setModelledRate(second, rate);
            }
            bench.readings = second < 6000;
            bench.run(1);
        }

        assertThat(bench.loop.state()).isEqualTo(ClockState.HOLDOVER);
        assertThat(bench.phaseS).isCloseTo(0, within(0.5e-9));
    }
}
