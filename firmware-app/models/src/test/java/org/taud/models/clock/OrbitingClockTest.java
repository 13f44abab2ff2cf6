package org.taud.models.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.models.testing.SampledOrbits.START_S;
import static org.taud.testing.MadeOrbit.C2_M2_PER_S2;
import static org.taud.testing.MadeOrbit.GM_M3_PER_S2;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.models.orbit.Potential;
import org.taud.models.testing.SampledOrbits;
import org.taud.testing.MadeOrbit;

/** The relativistic offset against closed formulas, and against an integration in the inertial frame. */
class OrbitingClockTest {
    private static final double FEMTOSECOND = 1e-15;
    private static final Potential POINT_MASS = (x, y, z) -> GM_M3_PER_S2 / Math.sqrt(x * x + y * y + z * z);

    /** In a Kepler orbit the offset is (L_G - 3 GM / 2ac²) t - 2 √(GM a) e sin E / c², and the last term is -2 r·v/c². */
    @Property(seed = "1", tries = 25)
    void aKeplerOrbitHasItsClosedForm(
            @ForAll @IntRange(min = 6700, max = 42_000) int perigeeKm,
            @ForAll @DoubleRange(max = 0.3) double eccentricity,
            @ForAll @IntRange(max = 180) int inclinationDeg) {
        double axisM = 1000.0 * perigeeKm / (1 - eccentricity);
        double motionRadPerS = Math.sqrt(GM_M3_PER_S2 / Math.pow(axisM, 3));
        int stepS = (int) (0.03 / motionRadPerS);
        var made = new MadeOrbit(axisM, eccentricity, inclinationDeg, 0, 250 * stepS);
        var clock = new OrbitingClock(SampledOrbits.of(made, stepS, 250 * stepS), POINT_MASS);
        double meanRate = MadeOrbit.L_G - 1.5 * GM_M3_PER_S2 / axisM / C2_M2_PER_S2;

        for (int timeS = 0; timeS < 250 * stepS; timeS += 13 * stepS + 7) {
            double anomalyRad = eccentricAnomalyRad(motionRadPerS * timeS, eccentricity);
            double periodicS =
                    -2 * Math.sqrt(GM_M3_PER_S2 * axisM) * eccentricity * Math.sin(anomalyRad) / C2_M2_PER_S2;

            assertThat(clock.conventionalS(START_S + timeS)).isCloseTo(periodicS, within(FEMTOSECOND));
            assertThat(clock.offsetS(START_S + timeS)).isCloseTo(meanRate * timeS + periodicS, within(FEMTOSECOND));
        }
    }

    private static double eccentricAnomalyRad(double meanAnomalyRad, double eccentricity) {
        double anomalyRad = meanAnomalyRad;
        for (int pass = 0; pass < 50; pass++) {
            anomalyRad = meanAnomalyRad + eccentricity * Math.sin(anomalyRad);
        }
        return anomalyRad;
    }

    /**
     * To first order, J2 adds -A sin 2u to the offset of a circular orbit, where u is the angle from the node and A is
     * J2 R² n sin²i / 2c². The conventional formula gives +2A sin 2u.
     */
    @ParameterizedTest
    @CsvSource({"6841000,89", "7714000,66", "7180000,98.6"})
    void theConventionalTermOfJ2IsDoubleTheTrueOneAndOfTheOtherSign(double axisM, double inclinationDeg) {
        var made = new MadeOrbit(axisM, 0, inclinationDeg, MadeOrbit.J2, 30_000);
        var clock = new OrbitingClock(SampledOrbits.of(made, 60, 30_000), Potential.J2);
        double nodeS = northwardCrossingS(made, 1000);
        double periodS = northwardCrossingS(made, nodeS + 1000) - nodeS;
        double amplitudeS = MadeOrbit.J2
                * Math.pow(MadeOrbit.RADIUS_M * Math.sin(Math.toRadians(inclinationDeg)), 2)
                * (Math.PI / periodS)
                / C2_M2_PER_S2;

        assertThat(clock.periodS()).isCloseTo(periodS, within(0.05));
        assertThat(sine2u(clock::offsetS, nodeS, periodS)).isCloseTo(-amplitudeS, withinPercentage(1));
        assertThat(sine2u(clock::conventionalS, nodeS, periodS)).isCloseTo(2 * amplitudeS, withinPercentage(1));
    }

    private static double northwardCrossingS(MadeOrbit made, double afterS) {
        double fromS = afterS;
        while (!(made.earthFixed(fromS)[2] < 0 && made.earthFixed(fromS + 100)[2] >= 0)) {
            fromS += 100;
        }
        return new BrentSolver(1e-6).solve(100, timeS -> made.earthFixed(timeS)[2], fromS, fromS + 100);
    }

    /** The coefficient of sin 2u, in a fit with a line and both harmonics. */
    private static double sine2u(DoubleUnaryOperator series, double nodeS, double periodS) {
        double[] timesS = SampledOrbits.times(60, 30_000);
        var regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                Arrays.stream(SampledOrbits.labels(timesS)).map(series).toArray(),
                Arrays.stream(timesS)
                        .map(timeS -> 2 * Math.PI * (timeS - nodeS) / periodS)
                        .mapToObj(u -> new double[] {Math.sin(2 * u), Math.cos(2 * u), Math.sin(u), Math.cos(u), u})
                        .toArray(double[][]::new));
        return regression.estimateRegressionParameters()[1];
    }

    @ParameterizedTest
    @CsvSource({"false,30,true", "false,60,false", "true,300,true", "true,300,false"})
    void aDaysOffsetIsWithinAFemtosecondOfTheInertialIntegration(boolean isHigh, int stepS, boolean hasVelocities) {
        MadeOrbit made = isHigh ? MadeOrbit.HIGH : MadeOrbit.LOW;
        var clock = new OrbitingClock(
                SampledOrbits.of(made, SampledOrbits.times(stepS, 86_400), hasVelocities), Potential.J2);

        for (int timeS = 0; timeS <= 86_400; timeS += 997) {
            assertThat(clock.rate(START_S + timeS)).isCloseTo(made.rate(timeS), within(1e-18));
            assertThat(clock.offsetS(START_S + timeS)).isCloseTo(made.offsetS(timeS), within(FEMTOSECOND));
        }
    }

    @Test
    void anEquatorialOrbitHasNoNodeAndGetsKeplersPeriod() {
        var made = new MadeOrbit(42_164_170, 0, 0, 0, 86_400);

        assertThat(new OrbitingClock(SampledOrbits.of(made, 900, 86_400), Potential.J2).periodS())
                .isCloseTo(86_164, within(5.0));
    }
}
