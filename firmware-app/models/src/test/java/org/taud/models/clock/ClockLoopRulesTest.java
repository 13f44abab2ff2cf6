package org.taud.models.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.taud.testing.Checkout;

/** The counts, limits and presets that docs/clock.md states, each tried on both sides. The readings have no noise. */
class ClockLoopRulesTest {
    private static final ClockModel RUBIDIUM = ClockKind.RUBIDIUM.model();

    private static ClockLoop monitoring(int readings) {
        return read(ClockLoop.monitoring(RUBIDIUM, ClockLoop.DEFAULT_JITTER_S), 1, readings, 0);
    }

    private static ClockLoop steering() {
        return ClockLoop.steering(RUBIDIUM, ClockLoop.DEFAULT_JITTER_S);
    }

    private static ClockLoop read(ClockLoop loop, int firstSecond, int readings, double offsetS) {
        IntStream.range(0, readings).forEach(i -> loop.measure(firstSecond + i, offsetS, 0));
        return loop;
    }

    @ParameterizedTest
    @EnumSource(ClockKind.class)
    void thePresetIsTheManuals(ClockKind kind) throws IOException {
        String start = "| `" + kind.name().toLowerCase(Locale.ROOT) + "` |";
        ClockModel model = kind.model();

        assertThat(Files.readAllLines(Checkout.ROOT.resolve("docs/clock.md")).stream()
                        .filter(line -> line.startsWith(start))
                        .flatMap(line ->
                                Arrays.stream(line.substring(start.length()).split("\\|")))
                        .map(Double::valueOf))
                .containsExactly(model.whiteAdev(), model.walkAdev(), model.driftPerDay(), model.timeConstantS());
    }

    @Test
    void locksAtTheTwentiethReading() {
        assertThat(monitoring(19).state()).isEqualTo(ClockState.ACQUIRING);
        assertThat(monitoring(20).state()).isEqualTo(ClockState.LOCKED);
    }

    @ParameterizedTest
    @CsvSource({"2.9,LOCKED", "-2.9,LOCKED", "3.1,ACQUIRING", "-3.1,ACQUIRING"})
    void aSteeredClockLocksWithinThreeNanoseconds(double offsetNs, ClockState state) {
        assertThat(read(steering(), 1, 60, 1e-9 * offsetNs).state()).isEqualTo(state);
    }

    @ParameterizedTest
    @CsvSource({"3.49,LOCKED", "3.51,HOLDOVER"})
    void holdoverBeginsAfterThreeAndAHalfSeconds(double silenceS, ClockState state) {
        ClockLoop loop = monitoring(100);
        loop.advance(100 + silenceS);

        assertThat(loop.state()).isEqualTo(state);
    }

    @Test
    void theUncertaintyStaysNearTenNanosecondsHoweverQuietTheCounterIs() {
        assertThat(monitoring(3600).uncertaintyS()).isCloseTo(10e-9, within(1e-9));
    }

    /** The reading's own standard deviation of a microsecond dwarfs that of the prediction. */
    @ParameterizedTest
    @CsvSource({"4.99,true", "-4.99,true", "5.01,false", "-5.01,false"})
    void theGateIsFiveStandardDeviationsWide(double offsetUs, boolean isUsed) {
        assertThat(monitoring(100).measure(101, 1e-6 * offsetUs, 1e-12)).isEqualTo(isUsed);
    }

    @Test
    void theGateWidensAsThePredictionAges() {
        assertThat(monitoring(1000).measure(1001, 100e-9, 0)).isFalse();
        assertThat(monitoring(1000).measure(20_000, 100e-9, 0)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"100,15", "10,3"})
    void aRunOfOutliersIsBelievedInTheEnd(int readings, int outliers) {
        ClockLoop loop = monitoring(readings);
        for (int second = readings + 1; second <= readings + outliers; second++) {
            assertThat(loop.measure(second, 1e-3, 0)).isFalse();
            assertThat(loop.isRefusingReadings()).isEqualTo(second > readings + 1 && second < readings + outliers);
        }

        assertThat(loop.measure(readings + outliers + 1, 1e-3, 0)).isTrue();
        assertThat(loop.state()).isEqualTo(ClockState.ACQUIRING);
        assertThat(loop.offsetS()).isCloseTo(1e-3, within(1e-12));
    }

    /** One reading is a nanosecond off, and moves the estimate unless it is rolled back. */
    @ParameterizedTest
    @CsvSource({"1,true", "10,true", "21,false"})
    void aLostFixRollsBackTenToTwentySeconds(int ageS, boolean isRolledBack) {
        for (int badSecond = 100; badSecond < 110; badSecond++) {
            ClockLoop loop = read(read(monitoring(badSecond - 1), badSecond, 1, 1e-9), badSecond + 1, ageS - 1, 0);
            loop.referenceLost(badSecond + ageS);

            assertThat(loop.offsetS() == 0).as("second %d", badSecond).isEqualTo(isRolledBack);
        }
    }

    /** The reference seems to run off slowly. In the end the filter moves what it took for wander into the offset. */
    @Test
    void wanderOfFourTimesItsRmsIsTakenToBeTheClocks() {
        ClockModel maser = ClockKind.MASER.model();
        ClockLoop loop = read(ClockLoop.monitoring(maser, ClockLoop.DEFAULT_JITTER_S), -50_000, 50_000, 0);
        double changeS = 0;
        for (int second = 0; second < 50_000 && changeS < 1e-9; second++) {
            double beforeS = loop.offsetS();
            loop.measure(second, 5e-12 * second, 0);
            changeS = loop.offsetS() - beforeS;
        }

        // The smaller wander over minutes goes with it.
        assertThat(changeS / maser.referenceWanderS()).isBetween(4.0, 4.3);
    }

    @ParameterizedTest
    @CsvSource({"49.9,0", "50.1,2", "-50.1,2"})
    void anOffsetOverFiftyNanosecondsIsSteppedAtMostTwice(double offsetNs, int steps) {
        ClockLoop loop = steering();
        double[] stepsS = IntStream.range(0, 200)
                .mapToDouble(second -> read(loop, second, 1, 1e-9 * offsetNs).takeStepS())
                .filter(stepS -> stepS != 0)
                .toArray();

        assertThat(stepsS)
                .containsExactly(
                        DoubleStream.generate(() -> -1e-9 * offsetNs)
                                .limit(steps)
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void pullsInWithATimeConstantOfSevenSeconds() {
        assertThat(read(steering(), 1, 30, 40e-9).steer()).isCloseTo(-40e-9 / (Math.sqrt(2) * 7), within(1e-15));
    }

    /** The law is dy/dt = -x/T² - √2 y/T. The reference swings, so that there is always something to steer. */
    @Test
    void inLockTheRegulatorFollowsItsLawWithAGrowingTimeConstant() {
        ClockLoop loop = steering();
        loop.setApplied(0, 0);
        double phaseS = 0;
        double applied = 0;
        int lockedForS = -1;
        for (int second = 1; second < 7000; second++) {
            phaseS += applied;
            loop.measure(second, phaseS + 5e-9 * Math.sin(second / 200.0), 0);
            double steer = loop.steer();
            if (loop.state() == ClockState.LOCKED) {
                double timeS = Math.min(700, 7 + ++lockedForS / 8.0);
                assertThat(steer - applied)
                        .isCloseTo(
                                -loop.offsetS() / (timeS * timeS) - Math.sqrt(2) * loop.frequency() / timeS,
                                within(1e-22));
            }
            applied = Double.isNaN(steer) ? 0 : steer;
            loop.setApplied(second, applied);
        }

        assertThat(lockedForS).isGreaterThan(8 * 700);
    }
}
