package org.taud.models.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.taud.models.testing.SampledOrbits.START_S;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.models.testing.SampledOrbits;
import org.taud.testing.MadeOrbit;

class OrbitInterpolatorTest {
    private static final int SPAN_S = 6000;

    private static void assertState(OrbitState state, double[] expected, double withinM, double withinMPerS) {
        assertThat(new double[] {state.xM(), state.yM(), state.zM()})
                .containsExactly(Arrays.copyOfRange(expected, 0, 3), within(withinM));
        assertThat(new double[] {state.vxMPerS(), state.vyMPerS(), state.vzMPerS()})
                .containsExactly(Arrays.copyOfRange(expected, 3, 6), within(withinMPerS));
    }

    /** The times come in no order, since the interpolator keeps its last polynomials. */
    @Property(seed = "1", tries = 30)
    void followsALowOrbitToATenthOfAMillimetre(
            @ForAll @IntRange(min = 10, max = 60) int stepS, @ForAll boolean hasVelocities, @ForAll long seed) {
        var interpolator = new OrbitInterpolator(
                SampledOrbits.of(MadeOrbit.LOW, SampledOrbits.times(stepS, SPAN_S + stepS), hasVelocities));

        new Random(seed)
                .ints(20, 0, SPAN_S)
                .forEach(timeS ->
                        assertState(interpolator.at(START_S + timeS), MadeOrbit.LOW.earthFixed(timeS), 1e-4, 1e-5));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void bridgesAHoleOfATenthOfARevolution(boolean hasVelocities) {
        double[] timesS = Arrays.stream(SampledOrbits.times(10, SPAN_S))
                .filter(timeS -> timeS <= 3000 || timeS >= 3560)
                .toArray();
        var interpolator = new OrbitInterpolator(SampledOrbits.of(MadeOrbit.LOW, timesS, hasVelocities));

        for (int timeS = 2900; timeS < 3700; timeS += 37) {
            assertState(interpolator.at(START_S + timeS), MadeOrbit.LOW.earthFixed(timeS), 0.5, 5e-3);
        }
    }

    @Test
    void reachesBothEndsAndNeverExtrapolates() {
        var interpolator = new OrbitInterpolator(SampledOrbits.of(MadeOrbit.LOW, 60, SPAN_S));

        assertState(interpolator.at(START_S + SPAN_S), MadeOrbit.LOW.earthFixed(SPAN_S), 1e-6, 1e-9);
        assertState(interpolator.at(START_S), MadeOrbit.LOW.earthFixed(0), 1e-6, 1e-9);
        for (double timeS : new double[] {-0.001, SPAN_S + 0.001, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> interpolator.at(START_S + timeS));
        }
    }

    @Test
    void anOrbitNeedsEightEpochs() {
        assertThat(SampledOrbits.of(MadeOrbit.LOW, 60, 7 * 60).size()).isEqualTo(8);
        assertThatIllegalArgumentException().isThrownBy(() -> SampledOrbits.of(MadeOrbit.LOW, 60, 6 * 60));
    }
}
