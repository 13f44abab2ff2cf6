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
    private static final class Testbed {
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

        Testbed(boolean steered, double phaseS, long seed) {
            this.steered = steered;
            this.phaseS = phaseS;
            loop = steered
                    ? ClockLoop.steering(ClockKind.RUBIDIUM.model(), 5e-9)
                    : ClockLoop.monitoring(ClockKind.RUBIDIUM.model(), 5e-9);
            random = new Random(seed);
            loop.setApplied(0, 0);
        }

        Testbed run(int seconds) {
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
        var testbed = new Testbed(true, phaseNs * 1e-9, seed).run(120);

        assertThat(testbed.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(testbed.phaseS).isCloseTo(0, within(3e-9));
        assertThat(testbed.frequency + testbed.applied).isCloseTo(0, within(1e-10));
        assertThat(testbed.loop.freeFrequency()).isCloseTo(FAST, within(4e-11));
    }

    @Test
    void monitoringFindsOffsetAndFrequencyWithTheirSigns() {
        var testbed = new Testbed(false, 3e-6, 1).run(300);

        assertThat(testbed.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(testbed.loop.offsetS()).isCloseTo(testbed.phaseS, within(2e-9));
        assertThat(testbed.loop.frequency()).isCloseTo(FAST, within(1e-11));
        assertThat(testbed.loop.steer()).isCloseTo(-FAST, within(1e-11));
        assertThat(testbed.steps).isZero();
    }

    @Test
    void slewsWhenTheOscillatorIgnoresSteps() {
        var testbed = new Testbed(true, 100e-9, 2);
        testbed.stepsWork = false;
        testbed.run(120);

        assertThat(testbed.steps).isLessThanOrEqualTo(2);
        assertThat(testbed.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(testbed.phaseS).isCloseTo(0, within(3e-9));
    }

    @Test
    void learnsThatAReferenceIsNoisy() {
        var testbed = new Testbed(true, 0, 3);
        testbed.noiseS = 100e-9;

        assertThat(testbed.run(900).loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(testbed.phaseS).isCloseTo(0, within(40e-9));
    }

    @Test
    void holdsTheLearnedFrequencyWithAGrowingBoundThenReturnsWithoutAStep() {
        var testbed = new Testbed(true, 0, 4).run(3000);
        double lockedS = testbed.loop.uncertaintyS();
        testbed.readings = false;
        testbed.frequency += 3e-12;
        testbed.run(20_000);

        assertThat(testbed.loop.state()).isEqualTo(ClockState.HOLDOVER);
        assertThat(testbed.applied).isCloseTo(-FAST, within(2e-12));
        assertThat(testbed.loop.uncertaintyS()).isGreaterThan(3 * lockedS).isGreaterThan(Math.abs(testbed.phaseS) / 3);

        testbed.readings = true;
        assertThat(testbed.run(5).loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(testbed.run(6000).phaseS).isCloseTo(0, within(5e-9));
        assertThat(testbed.steps).isZero();
    }

    @Test
    void aWildReadingNeverReachesTheOscillator() {
        var testbed = new Testbed(true, 0, 5).run(600);
        double before = testbed.applied;
        for (double wildS : new double[] {1e-6, Double.NaN, -0.3}) {
            testbed.referenceErrorS = wildS;
            assertThat(testbed.run(1).applied).isCloseTo(before, within(2e-12));
        }
    }

    @Test
    void aLastingJumpIsAcquiredAgainAndSlewedNotStepped() {
        var testbed = new Testbed(true, 0, 6).run(600);
        testbed.phaseS += 300e-9;

        assertThat(testbed.run(10).loop.state()).isEqualTo(ClockState.HOLDOVER);
        assertThat(testbed.run(20).loop.state()).isEqualTo(ClockState.ACQUIRING);
        assertThat(testbed.run(300).loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(testbed.phaseS).isCloseTo(0, within(3e-9));
        assertThat(testbed.steps).isZero();
    }

    @Test
    void doesNotLeaveTheOscillatorAtItsLimitWhenReadingsStopDuringPullIn() {
        var testbed = new Testbed(true, 1e-6, 7);
        testbed.stepsWork = false;

        assertThat(testbed.run(60).applied).isEqualTo(-2e-9);
        testbed.readings = false;
        assertThat(testbed.run(5).applied).isCloseTo(-FAST, within(1e-10));
        assertThat(testbed.loop.offsetS()).isNaN();
    }

    /** The pulse runs off at 1.5 ns a second, too gently for the gate, before the receiver admits it. */
    @Test
    void readingsJustBeforeALostFixAreRolledBack() {
        var spoiled = new Testbed(true, 0, 10).run(300);
        var clean = new Testbed(true, 0, 10).run(308);
        for (int second = 1; second <= 8; second++) {
            spoiled.referenceErrorS = 1.5e-9 * second;
            spoiled.run(1);
        }
        assertThat(Math.abs(spoiled.loop.freeFrequency() - clean.loop.freeFrequency()))
                .isGreaterThan(5e-12);

        for (Testbed testbed : List.of(spoiled, clean)) {
            testbed.readings = false;
            testbed.loop.referenceLost(testbed.second);
            testbed.run(5000);
        }
        assertThat(spoiled.phaseS).isCloseTo(clean.phaseS, within(0.1e-9));
    }

    @Test
    void theReturnFromHoldoverIsSmooth() {
        var testbed = new Testbed(true, 0, 11).run(20_000);
        testbed.readings = false;
        testbed.frequency += 3e-12;
        testbed.run(30_000).readings = true;
        assertThat(testbed.phaseS).isGreaterThan(60e-9);

        for (int second = 0; second < 6000; second++) {
            double before = testbed.applied;
            assertThat(testbed.run(1).applied).isCloseTo(before, within(1.1e-12));
        }
        assertThat(testbed.phaseS).isCloseTo(0, within(3e-9));
    }

    @ParameterizedTest
    @CsvSource({"2e-9,1e-11", "5e-10,1", "2e-9,1e-12"})
    void keepsToTheActuatorsLimitsWithoutOvershoot(double range, double slewPerS) {
        var testbed = new Testbed(true, 1e-6, 12);
        testbed.stepsWork = false;
        testbed.loop.setActuator(new Actuator(range, slewPerS));
        for (int second = 0; second < 15_000; second++) {
            double before = testbed.applied;
            testbed.run(1);
            assertThat(testbed.applied).isBetween(-range, range).isCloseTo(before, within(slewPerS + 1.1e-12));
            assertThat(testbed.phaseS).isGreaterThan(-20e-9);
        }
        assertThat(testbed.phaseS).isCloseTo(0, within(3e-9));
    }

    @ParameterizedTest
    @CsvSource({"4e-10,true", "9e-10,false"})
    void aSavedFrequencyCountsOnlyIfTheReadingsAgree(double saved, boolean isRight) {
        var testbed = new Testbed(true, 0, 13);
        testbed.loop.remember(saved, 2e-13, 60, Double.NaN);
        testbed.readings = false;
        assertThat(testbed.run(1).applied).isCloseTo(-saved, within(1e-15));

        testbed.readings = true;
        testbed.run(120);
        assertThat(testbed.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(testbed.loop.frequencyUncertainty() < 1e-12).isEqualTo(isRight);
        assertThat(testbed.loop.freeFrequency()).isCloseTo(FAST, within(3 * testbed.loop.frequencyUncertainty()));
    }

    /** All are far beyond a rubidium's random walk. The small ones pass the gate, and the large ones do not. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-11, -2e-11, 5e-11, -1e-10, 3e-10, 1e-9, -1.4e-9})
    void noJumpOfFrequencyLocksTheLoopOut(double jump) {
        var testbed = new Testbed(true, 0, 14).run(5000);
        testbed.frequency += jump;
        testbed.run(20_000);

        assertThat(testbed.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(testbed.phaseS).isCloseTo(0, within(3 * testbed.loop.uncertaintyS()));
    }

    @Test
    void followsAnOffsetThroughHalfASecond() {
        var testbed = new Testbed(false, 0.5 - 20e-9, 8).run(200);

        assertThat(testbed.loop.state()).isEqualTo(ClockState.LOCKED);
        assertThat(testbed.loop.offsetS()).isCloseTo(testbed.phaseS - 1, within(3e-9));
    }

    /** Counted twice, the mean rate would cost 810 ns here; not fed forward, the swing would cost 10 ns. */
    @Test
    void countsTheRelativisticRateOnceInLockAndInHoldover() {
        var testbed = new Testbed(true, 0, 9);
        testbed.noiseS = 0;
        for (int second = 0; second < 9000; second++) {
            double rate = -2.7e-10 + 3e-12 * Math.sin(2 * Math.PI * second / 5600);
            testbed.frequency = FAST + rate;
            if (second > 30) {
                testbed.loop.setModelledRate(second, rate);
            }
            testbed.readings = second < 6000;
            testbed.run(1);
        }

        assertThat(testbed.loop.state()).isEqualTo(ClockState.HOLDOVER);
        assertThat(testbed.phaseS).isCloseTo(0, within(0.5e-9));
    }
}
