package org.taud.models.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.models.vlbi.MadeGeometry.C_M_PER_S;
import static org.taud.models.vlbi.MadeGeometry.EAST;
import static org.taud.models.vlbi.MadeGeometry.QUASAR;
import static org.taud.models.vlbi.MadeGeometry.START;
import static org.taud.models.vlbi.MadeGeometry.after;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.models.geodesy.Site;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.vlbi.DelayPolynomials.Term;

/** One station's polynomials, with the signs and the time argument that a correlator expects. */
class DelayPolynomialsTest {
    private static final DelayModel MODEL = MadeGeometry.model(false);

    /** A source at the pole stands as high as a station's latitude. */
    private static final RadioSource POLE = new RadioSource.Quasar(0, Math.PI / 2);

    private static double value(DelayPolynomials polynomials, Term term, double seconds) {
        double[] coefficients = polynomials.coefficients(term, new double[6]);
        return IntStream.range(0, 6)
                .mapToDouble(power -> coefficients[power] * Math.pow(seconds, power))
                .sum();
    }

    private static RadioTroposphere air(Site site) {
        var air = new RadioTroposphere(site);
        air.setWeather(START.unixMs(), 1000, 5, 50);
        return air;
    }

    private static DelayPolynomials towardsThePole(Site site) {
        var polynomials =
                new DelayPolynomials(MODEL, START, MadeGeometry.antenna(MadeGeometry.itrfM(site), Mount.AZEL, 0), POLE);
        polynomials.setAir(air(site));
        return polynomials;
    }

    /** The argument is the arrival at the geocentre, which follows that at station 1 by its own polynomial. */
    @ParameterizedTest
    @ValueSource(strings = {"vlbi", "vlbi/leap-second"})
    void twoStationsPolynomialsGiveTheLightTimeSolutions(String set) throws IOException {
        var vectors = new LightTimeVectors(set);
        double worstPs = LightTimeVectors.worstPs(vectors.rows, row -> {
            Utc start = Utc.of(
                    row.time().mjd(), 120 * Math.min(719, Math.floor(row.time().secondOfDay() / 120)));
            var first = new DelayPolynomials(vectors.model, start, row.station1(), row.source());
            var second = new DelayPolynomials(vectors.model, start, row.station2(), row.source());
            double seconds = row.time().secondsSince(start);
            for (int step = 0; step < 3; step++) {
                seconds = row.time().secondsSince(start) + 1e-6 * value(first, Term.VACUUM_US, seconds);
            }
            return 1e-6 * (value(first, Term.VACUUM_US, seconds) - value(second, Term.VACUUM_US, seconds));
        });
        System.out.printf("polynomials: worst difference %.2f ps%n", worstPs);

        assertThat(worstPs).isLessThan(0.13);
    }

    @Test
    void eachTermFollowsTheModelWithDifxsSign() {
        var polynomials = new DelayPolynomials(MODEL, START, EAST, QUASAR);
        GeocentricDelay view = MODEL.fromGeocentre(Epoch.of(after(37)), EAST, QUASAR);

        assertThat(view.elevationDeg()).isPositive();
        assertThat(value(polynomials, Term.VACUUM_US, 37)).isPositive().isCloseTo(-1e6 * view.delayS(), within(1e-8));
        assertThat(value(polynomials, Term.AZIMUTH_DEG, 37)).isCloseTo(view.azimuthDeg(), within(1e-8));
        assertThat(value(polynomials, Term.ELEVATION_DEG, 37)).isCloseTo(view.elevationDeg(), within(1e-8));
        assertThat(value(polynomials, Term.U_M, 37)).isCloseTo(-view.eastM(), within(1e-5));
        assertThat(value(polynomials, Term.V_M, 37)).isCloseTo(-view.northM(), within(1e-5));
        assertThat(value(polynomials, Term.W_M, 37)).isCloseTo(C_M_PER_S * view.delayS(), within(1e-5));
        assertThat(value(polynomials, Term.DELAY_US, 37)).as("without the air").isNaN();
    }

    /** The troposphere's size in the manual: from the zenith down to 5°. */
    @ParameterizedTest
    @CsvSource({"90,7.7", "5,79"})
    void theAirMakesTheWavefrontLater(double latitudeDeg, double ns) {
        var site = new Site(latitudeDeg, 0, 0);
        DelayPolynomials polynomials = towardsThePole(site);
        double airUs = value(polynomials, Term.DRY_US, 48) + value(polynomials, Term.WET_US, 48);

        assertThat(1000 * airUs).isCloseTo(ns, withinPercentage(3));
        assertThat(1e-6 * C_M_PER_S * airUs)
                .isCloseTo(air(site).slantM(0, value(polynomials, Term.ELEVATION_DEG, 48)), within(1e-6));
        assertThat(value(polynomials, Term.DELAY_US, 48))
                .isCloseTo(value(polynomials, Term.VACUUM_US, 48) - airUs, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, -30})
    void belowOneDegreeTheAirKeepsItsValueAtOneDegree(double latitudeDeg) {
        var site = new Site(latitudeDeg, 0, 0);
        DelayPolynomials polynomials = towardsThePole(site);
        double airUs = value(polynomials, Term.DRY_US, 60) + value(polynomials, Term.WET_US, 60);

        assertThat(polynomials.lowestElevationDeg()).isCloseTo(latitudeDeg, within(0.2));
        assertThat(1e-6 * C_M_PER_S * airUs).isCloseTo(air(site).slantM(0, 1), within(1e-6));
    }

    @Test
    void theAzimuthRunsOnPastNorth() {
        var circumpolar = new RadioSource.Quasar(2.5, 1.3);
        int crossing = IntStream.range(0, 720)
                .filter(interval -> Math.abs(
                                azimuthDeg(120 * interval, circumpolar) - azimuthDeg(120 * interval + 120, circumpolar))
                        > 180)
                .findFirst()
                .orElseThrow();
        var polynomials = new DelayPolynomials(MODEL, after(120 * crossing), EAST, circumpolar);

        for (int second = 0; second <= 120; second += 10) {
            double errorDeg =
                    value(polynomials, Term.AZIMUTH_DEG, second) - azimuthDeg(120 * crossing + second, circumpolar);
            assertThat(Math.IEEEremainder(errorDeg, 360)).isCloseTo(0, within(1e-8));
        }
    }

    private static double azimuthDeg(int second, RadioSource source) {
        return MODEL.fromGeocentre(Epoch.of(after(second)), EAST, source).azimuthDeg();
    }

    @ParameterizedTest
    @ValueSource(doubles = {6800, 8000, 9000, 10_000, 12_000})
    void theStatedFitErrorIsTheTrueOneAndIsFlaggedOverAPicosecond(double radiusKm) {
        var craft = new RadioSource.Spacecraft(MadeGeometry.circle(radiusKm, -10, 10));
        var polynomials = new DelayPolynomials(MODEL, START, EAST, craft);
        double worstS = IntStream.rangeClosed(0, 120)
                .mapToDouble(second -> Math.abs(1e-6 * value(polynomials, Term.VACUUM_US, second)
                        + MODEL.fromGeocentre(Epoch.of(after(second)), EAST, craft)
                                .delayS()))
                .max()
                .orElseThrow();

        assertThat(polynomials.fitErrorS()).isCloseTo(worstS, withinPercentage(1));
        assertThat(polynomials.fits()).isEqualTo(worstS <= 1e-12);
    }

    @Test
    void anOrbitMustCoverTheWholeInterval() {
        var craft = new RadioSource.Spacecraft(MadeGeometry.circle(26_560, -10, 1));

        assertThatThrownBy(() -> new DelayPolynomials(MODEL, START, EAST, craft))
                .isInstanceOf(NotCoveredException.class)
                .hasMessageContaining("its orbit covers");
    }
}
