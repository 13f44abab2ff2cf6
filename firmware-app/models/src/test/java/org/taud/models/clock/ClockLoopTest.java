package org.taud.models.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
                    ? ClockLoop.steering(ClockKind.RUBIDIUM.model(), 5e-9)
                    : ClockLoop.monitoring(ClockKind.RUBIDIUM.model(), 5e-9);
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

    /** The pulse runs off at 1.5 ns a second, too gently for the gate, before the receiver admits it. */
    @Test
    void readingsJustBeforeALostFixAreTakenBack() {
        var spoiled = new Bench(true, 0, 10).run(300);
        var sound = new Bench(true, 0, 10).run(308);
        for (int second = 1; second <= 8; second++) {
            spoiled.referenceErrorS = 1.5e-9 * second;
            spoiled.run(1);
        }
        assertThat(Math.abs(spoiled.loop.freeFrequency() - sound.loop.freeFrequency()))
                .isGreaterThan(5e-12);

        for (Bench bench : List.of(spoiled, sound)) {
            bench.readings = false;
            bench.loop.referenceLost(bench.second);
            bench.run(5000);
        }
        assertThat(spoiled.phaseS).isCloseTo(sound.phaseS, within(0.1e-9));
    }

    @Test
    void theReturnFromHoldoverIsSmooth() {
        var bench = new Bench(true, 0, 11).run(20_000);
        bench.readings = false;
        bench.frequency += 3e-12;
        bench.run(30_000).readings = true;
        assertThat(bench.phaseS).isGreaterThan(60e-9);

        for (int second = 0; second < 6000; second++) {
            double before = bench.applied;
            assertThat(bench.run(1).applied).isCloseTo(before, within(1.1e-12));
        }
        assertThat(bench.phaseS).isCloseTo(0, within(3e-9));
    }

    @ParameterizedTest
    @CsvSource({"2e-9,1e-11", "5e-10,1", "2e-9,1e-12"})
    void keepsToTheActuatorsLimitsWithoutOvershoot(double range, double slewPerS) {
        var bench = new Bench(true, 1e-6, 12);
        bench.stepsWork = false;
        bench.loop.setActuator(new Actuator(range, slewPerS));
        for (int second = 0; second < 15_000; second++) {
            double before = bench.applied;
            bench.run(1);
            assertThat(bench.applied).isBetween(-range, range).isCloseTo(before, within(slewPerS + 1.1e-12));
            assertThat(bench.phaseS).isGreaterThan(-20e-9);
        }
        assertThat(bench.phaseS).isCloseTo(0, within(3e-9));
    }

    @ParameterizedTest
    @CsvSource({"4e-10,true", "9e-10,false"})
    void aRememberedFrequencyCountsOnlyIfTheReadingsAgree(double remembered, boolean isRight) {
        var bench = new Bench(true, 0, 13);
        bench.loop.remember(remembered, 2e-13, 60, Double.NaN);
        bench.readings = false;
        assertThat(bench.run(1).applied).isCloseTo(-remembered, within(1e-15));

        bench.readings = true;
        bench.run(120);
        assertThat(bench.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(bench.loop.frequencyUncertainty() < 1e-12).isEqualTo(isRight);
        assertThat(bench.loop.freeFrequency()).isCloseTo(FAST, within(3 * bench.loop.frequencyUncertainty()));
    }

    /** All are far beyond a rubidium's random walk. The small ones pass the gate, and the large ones do not. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-11, -2e-11, 5e-11, -1e-10, 3e-10, 1e-9, -1.4e-9})
    void noJumpOfFrequencyLocksTheLoopOut(double jump) {
        var bench = new Bench(true, 0, 14).run(5000);
        bench.frequency += jump;
        bench.run(20_000);

        assertThat(bench.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(bench.phaseS).isCloseTo(0, within(3 * bench.loop.uncertaintyS()));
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
