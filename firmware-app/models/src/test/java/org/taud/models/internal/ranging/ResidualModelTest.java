package org.taud.models.internal.ranging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.taud.models.geodesy.Site;
import org.taud.models.internal.troposphere.SurfaceWeather;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.OpticalTroposphere;

/** The station is at the pole and the target on the axis, so the Earth's rotation drops out and each range has a closed form. */
class ResidualModelTest {
    private static final double C = 299_792_458;
    private static final double POLE_M = 6_356_752.314245;
    private static final double HEIGHT_M = 6e6;
    private static final Site POLE = new Site(90, 0, 0);
    private static final Utc FIRING = Utc.of(60_000, 600);

    @Test
    void aLongerFlightGivesAPositiveResidual() {
        RangeResidual residual =
                new ResidualModel(rising(0), POLE, 0, false).inVacuum(FIRING, 2 * (HEIGHT_M + 0.05) / C);

        assertThat(residual.residualM()).isCloseTo(0.05, within(1e-5));
        assertThat(residual.troposphereM()).isNaN();
    }

    @Test
    void theReflectorsAreNearerThanTheCentreOfMass() {
        RangeResidual residual =
                new ResidualModel(rising(0), POLE, 0.251, false).inVacuum(FIRING, 2 * (HEIGHT_M - 0.251) / C);

        assertThat(residual.residualM()).isCloseTo(0, within(1e-5));
    }

    @Test
    void relativityIsTheRadialShapiroDelay() {
        double shapiroM = 2 * 3.986004418e14 / (C * C) * Math.log((POLE_M + HEIGHT_M) / POLE_M);

        RangeResidual residual = new ResidualModel(rising(0), POLE, 0, true).inVacuum(FIRING, 2 * HEIGHT_M / C);

        assertThat(residual.residualM()).isCloseTo(-shapiroM, within(1e-5));
    }

    @Test
    void aRecedingTargetIsMetAfterTheLightTime() {
        RangeResidual residual = new ResidualModel(rising(2000), POLE, 0, false).inVacuum(FIRING, 0.04);

        assertThat(residual.rangeM()).isCloseTo(HEIGHT_M / (1 - 2000 / C), within(1e-5));
        assertThat(residual.rangeRateMPerS()).isCloseTo(2000 / (1 - 2000 / C), within(1e-4));
    }

    @Test
    void theTroposphereIsSubtracted() {
        var dryAir = new OpticalTroposphere(POLE, 532);
        new SurfaceWeather(0, 1000, -20, 0).applyTo(dryAir);

        RangeResidual residual = new ResidualModel(rising(0), POLE, 0, false)
                .inVacuum(FIRING, 2 * HEIGHT_M / C)
                .withTroposphere(dryAir);

        // The hydrostatic zenith delay of Mendes and Pavlis, whose dispersion is 1 at 532 nm.
        assertThat(residual.residualM()).isCloseTo(-0.002416579 * 1000 / (1 + 0.00266), within(1e-4));
    }

    @Test
    void theEndsOfTheEphemerisAreNotCovered() {
        var model = new ResidualModel(rising(0), POLE, 0, false);

        assertThat(model.covers(Utc.of(60_000, 239))).isFalse();
        assertThat(model.covers(Utc.of(60_000, 241))).isTrue();
    }

    private static Ephemeris rising(double speedMPerS) {
        double[] seconds = new double[21];
        double[] xyzM = new double[3 * seconds.length];
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = 60 * i;
            xyzM[3 * i + 2] = POLE_M + HEIGHT_M + speedMPerS * (seconds[i] - 600);
        }
        return new Ephemeris(60_000, seconds, xyzM);
    }
}
