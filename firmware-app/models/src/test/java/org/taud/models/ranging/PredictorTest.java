package org.taud.models.ranging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.OpticalTroposphere;

class PredictorTest {
    private static final double C_M_PER_S = 299_792_458;
    private static final int MJD = 60_000;
    private static final Site POLE = new Site(90, 0, 0);
    private static final double POLAR_RADIUS_M = 6_356_752.314_245;

    /** Straight up from the pole, where the Earth's turning does not matter and all has a closed form. */
    private static Ephemeris rising(double startM, double speedMPerS) {
        double[] seconds = IntStream.range(0, 20).mapToDouble(i -> 60.0 * i).toArray();
        return new Ephemeris(
                MJD,
                seconds,
                Arrays.stream(seconds)
                        .flatMap(second -> DoubleStream.of(0, 0, POLAR_RADIUS_M + startM + speedMPerS * second))
                        .toArray());
    }

    @Property(seed = "1", tries = 200)
    void catchesUpWithARecedingTarget(
            @ForAll @IntRange(min = 0, max = 1140) int second, @ForAll @IntRange(min = -300, max = 8000) int speed) {
        Predictor shot = Predictor.inVacuum(rising(6e6, speed), POLE, 0.251).fire(MJD, second);
        double rangeM = (6e6 + (double) speed * second) / (1 - speed / C_M_PER_S);
        double shapiroM = 8.870_056e-3 * Math.log(1 + rangeM / POLAR_RADIUS_M);

        assertThat(shot.rangeM()).isCloseTo(rangeM, within(1e-5));
        assertThat(shot.flightTimeS()).isCloseTo(2 * (rangeM + shapiroM - 0.251) / C_M_PER_S, within(1e-13));
        assertThat(shot.elevationDeg()).isCloseTo(90, within(1e-9));
    }

    @Test
    void hasNoFlightTimeUntilItHasWeather() {
        var troposphere = new OpticalTroposphere(POLE, 532);
        var predictor = new Predictor(rising(6e6, 0), troposphere, 0);
        assertThat(predictor.fire(MJD, 500).flightTimeS()).isNaN();

        troposphere.setWeather(0, 1000, 0, 0);
        assertThat(predictor.fire(MJD, 500).troposphereM()).isCloseTo(2.416579 / 1.00266, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.001, 1140.001, Double.NaN})
    void refusesATimeOutsideTheTable(double second) {
        Predictor predictor = Predictor.inVacuum(rising(6e6, 0), POLE, 0);

        assertThatThrownBy(() -> predictor.fire(MJD, second)).hasMessageContaining("to 2023-02-25T00:19:00Z");
    }

    /** Escape analysis is off in tests. The JVM's own work as it compiles may show in the first windows. */
    @Test
    void aShotAllocatesNothing() {
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        var troposphere = new OpticalTroposphere(POLE, 532);
        troposphere.setWeather(0, 1000, 0, 50);
        troposphere.gradients().set(1, 1, 0, 0, 0);
        var predictor = new Predictor(rising(6e6, 1000), troposphere, 0.251);
        long startNs = (MJD - 40_587L) * 86_400_000_000_000L;
        long[] allocated = new long[5];
        double sumS = 0;
        for (int window = 0; window < allocated.length; window++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (long shot = 0; shot < 100_000; shot++) {
                sumS += predictor.fire(startNs + shot * 10_000_000).flightTimeS();
            }
            allocated[window] = threads.getCurrentThreadAllocatedBytes() - before;
        }

        assertThat(sumS).isPositive();
        assertThat(allocated).contains(0);
    }
}
