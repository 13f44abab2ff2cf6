package org.taud.models.ranging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.testing.LightTime;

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

    /** An orbit that is over the place at the second 600, in steps so short that interpolation adds no error. */
    private static Ephemeris passing(Vector3D place, double radiusM) {
        double[] seconds =
                IntStream.rangeClosed(0, 60).mapToDouble(i -> 20.0 * i).toArray();
        return new Ephemeris(
                MJD,
                seconds,
                Arrays.stream(seconds)
                        .flatMap(second -> DoubleStream.of(
                                LightTime.circling(place, radiusM, second - 600).toArray()))
                        .toArray());
    }

    private static Vector3D position(Site site) {
        return new Vector3D(site.xM(), site.yM(), site.zM());
    }

    @Property(seed = "2", tries = 100)
    void meetsAPlainLightTimeSolutionFromLowOrbitsToGeostationaryHeight(@ForAll long seed) {
        var random = new Random(seed);
        var site = new Site(random.nextDouble(-80, 80), random.nextDouble(-180, 180), random.nextDouble(0, 4000));
        Vector3D station = position(site);
        double radiusM = 6.8e6 * Math.pow(6.2, random.nextDouble());
        double second = random.nextDouble(100, 1100);
        double rangeM =
                LightTime.rangeM(station, afterS -> LightTime.circling(station, radiusM, second - 600 + afterS));

        assertThat(Predictor.inVacuum(passing(station, radiusM), site, 0)
                        .fire(MJD, second)
                        .rangeM())
                .isCloseTo(rangeM, within(4e-7));
    }

    @Test
    void lageosHasTheRelativisticDelayAndTheOffsetThatTheManualGives() {
        var site = new Site(-29, 115, 240);
        Ephemeris lageos = passing(position(site), 12_270e3);
        Predictor shot = Predictor.inVacuum(lageos, site, 0).fire(MJD, 600);

        assertThat(shot.relativityM()).isCloseTo(0.006, within(0.0005));
        assertThat(shot.flightTimeS()
                        - Predictor.inVacuum(lageos, site, 0.251).fire(MJD, 600).flightTimeS())
                .isCloseTo(1.7e-9, within(0.05e-9));
    }

    /** The live prediction is a table in steps of a second. */
    @Test
    void aTableOfALowPassNeedsSixPointsAndNotTwo() {
        var site = new Site(47, 15, 500);
        Predictor predictor = Predictor.inVacuum(passing(position(site), 6.87e6), site, 0);
        double[] rowsM = IntStream.rangeClosed(598, 603)
                .mapToDouble(second -> predictor.fire(MJD, second).rangeM())
                .toArray();
        double halfwayM = predictor.fire(MJD, 600.5).rangeM();
        double sixPointsM =
                (150 * (rowsM[2] + rowsM[3]) - 25 * (rowsM[1] + rowsM[4]) + 3 * (rowsM[0] + rowsM[5])) / 256;

        assertThat((rowsM[2] + rowsM[3]) / 2 - halfwayM).isBetween(2.0, 20.0);
        assertThat(sixPointsM).isCloseTo(halfwayM, within(1e-5));
    }

    @Test
    void theInterpolationIsCentredFromFourStepsInside() {
        Ephemeris ephemeris = rising(6e6, 0);

        assertThat(DoubleStream.of(239.9, 240.1, 899.9, 900.1).mapToObj(second -> ephemeris.isCentredAt(MJD, second)))
                .containsExactly(false, true, true, false);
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

    /** Escape analysis is off in tests. The first half of the windows is warm-up, in which the JVM may allocate. */
    @Test
    void neitherAShotNorNewWeatherAllocates() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        var troposphere = new OpticalTroposphere(POLE, 532);
        troposphere.gradients().set(1, 1, 0, 0, 0);
        var predictor = new Predictor(rising(6e6, 1000), troposphere, 0.251);
        long startNs = (MJD - 40_587L) * 86_400_000_000_000L;
        long[] allocated = new long[6];
        double sumS = 0;
        for (int window = 0; window < allocated.length; window++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (long shot = 0; shot < 40_000; shot++) {
                troposphere.setWeather(0, 1000, 0, shot % 100);
                sumS += predictor.fire(startNs + shot * 25_000_000).flightTimeS();
            }
            allocated[window] = threads.getCurrentThreadAllocatedBytes() - before;
        }

        assertThat(sumS).isPositive();
        assertThat(allocated).endsWith(0, 0, 0);
    }
}
