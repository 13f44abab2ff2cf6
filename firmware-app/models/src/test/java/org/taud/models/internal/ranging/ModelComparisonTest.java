package org.taud.models.internal.ranging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.taud.models.geodesy.Site;
import org.taud.models.internal.troposphere.SurfaceWeather;

class ModelComparisonTest {
    private final ModelComparison comparison = new ModelComparison();

    /** For k from -3 to 3, k² - 4 is orthogonal to 1 and to k. So the fit leaves all of it, and its mean square is 12. */
    @Test
    void eachPassLosesItsOwnRangeBiasAndTimeBias() {
        addPass("7090", 0.02, 1e-5);
        addPass("7090", -0.02, -1e-5);

        ResidualStatistics found = comparison.statistics("7090", false, TroposphereVariant.FCULA);

        double meanSquareM2 = 0.02 * 0.02 + 4 * 0.01 * 0.01 + 12e-6;
        assertThat(found.count()).isEqualTo(14);
        assertThat(found.meanM()).isCloseTo(0, within(1e-12));
        assertThat(found.rmsM()).isCloseTo(Math.sqrt(meanSquareM2), within(1e-12));
        assertThat(found.standardDeviationM()).isCloseTo(Math.sqrt(meanSquareM2 * 14 / 13), within(1e-12));
        assertThat(found.fittedRmsM()).isCloseTo(1e-3 * Math.sqrt(12), within(1e-12));
    }

    @Test
    void lowRangesGetTheBiasesOfTheirWholePass() {
        addPass("7090", 0.02, 1e-5);
        addPass("7839", 0.5, 0);

        ResidualStatistics low = comparison.statistics(ModelComparison.EVERY_STATION, true, TroposphereVariant.FCULA);

        assertThat(comparison.stations()).containsExactly("7090", "7839", "all");
        assertThat(low.count()).isEqualTo(4);
        assertThat(low.fittedRmsM()).isCloseTo(5e-3, within(1e-12));
    }

    @Test
    void aPassOfFourRangesIsNotFitted() {
        for (int k = 0; k < 4; k++) {
            comparison.add(
                    "7090", TroposphereVariant.NONE, new RangeResidual(0, 40, 6e6, 100 * k, Double.NaN, k * k), 0);
        }

        assertThat(comparison.statistics("7090", false, TroposphereVariant.NONE).fittedRmsM())
                .isNaN();
    }

    @Test
    void eachVariantKeepsOnlyItsOwnGradients() {
        double firstOrderM = 1e-3 / (Math.sin(Math.toRadians(20)) * Math.tan(Math.toRadians(20)) + 0.0032);

        assertThat(northwardsM(TroposphereVariant.NONE)).isZero();
        assertThat(northwardsM(TroposphereVariant.PMF)).isEqualTo(northwardsM(TroposphereVariant.FCULA));
        assertThat(northwardsM(TroposphereVariant.PMF_FIRST_ORDER) - northwardsM(TroposphereVariant.PMF))
                .isCloseTo(firstOrderM, within(2e-5));
        assertThat(northwardsM(TroposphereVariant.PMF_BOTH_ORDERS))
                .isGreaterThan(northwardsM(TroposphereVariant.PMF_FIRST_ORDER) + 1e-4);
    }

    private static double northwardsM(TroposphereVariant variant) {
        return variant.slantM(
                new Site(47, 15, 500),
                532,
                new SurfaceWeather(0, 950, 10, 50),
                model -> model.gradients().set(1, 0, 1, 0, 0),
                new RangeResidual(0, 20, 6e6, 0, Double.NaN, 0));
    }

    /** Only the first and the last range are low. */
    private void addPass(String station, double rangeBiasM, double timeBiasS) {
        for (int k = -3; k <= 3; k++) {
            double rateMPerS = 1000 * k;
            double residualM = rangeBiasM + timeBiasS * rateMPerS + 1e-3 * (k * k - 4);
            var range = new RangeResidual(0, 55 - 5 * k * k, 6e6, rateMPerS, Double.NaN, 3 + residualM);
            comparison.add(station, TroposphereVariant.FCULA, range, 3);
        }
        comparison.endPass();
    }
}
