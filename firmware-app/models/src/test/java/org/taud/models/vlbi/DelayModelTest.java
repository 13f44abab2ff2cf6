package org.taud.models.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.taud.models.vlbi.MadeGeometry.C_M_PER_S;
import static org.taud.models.vlbi.MadeGeometry.EAST;
import static org.taud.models.vlbi.MadeGeometry.QUASAR;
import static org.taud.models.vlbi.MadeGeometry.START;
import static org.taud.models.vlbi.MadeGeometry.WEST;
import static org.taud.models.vlbi.MadeGeometry.after;
import static org.taud.testing.OrekitEarth.RAD_PER_ARCSEC;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jastronomy.jsofa.JSOFA;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.models.geodesy.Site;
import org.taud.models.sky.Body;
import org.taud.models.sky.Motion;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.sky.Segment;
import org.taud.models.sky.SolarSystem;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;

/** What comes with a delay, and what a station's own motion adds. {@link LightTimeTest} checks the delay itself. */
class DelayModelTest {
    private static final DelayModel RIGID = MadeGeometry.model(true);
    private static final DelayModel WHOLE = MadeGeometry.model(false);

    @Provide
    Arbitrary<RadioSource.Quasar> quasars() {
        return Combinators.combine(
                        Arbitraries.doubles().between(0, 6.28),
                        Arbitraries.doubles().between(-1.5, 1.5))
                .as(RadioSource.Quasar::new);
    }

    @Provide
    Arbitrary<Site> sites() {
        return Combinators.combine(
                        Arbitraries.doubles().between(-85, 85),
                        Arbitraries.doubles().between(-179, 179),
                        Arbitraries.doubles().between(0, 5000))
                .as(Site::new);
    }

    private static double delayS(double seconds, RadioSource source) {
        return RIGID.delay(after(seconds), EAST, WEST, source).delayS();
    }

    /** SOFA also bends the ray at the Sun, by under 0.1" here. The aberration is 20", and 0.3" of it is daily. */
    @Property(seed = "1", tries = 40)
    void pointsWhereSofaPointsAboveAndBelowTheHorizon(
            @ForAll("quasars") RadioSource.Quasar quasar,
            @ForAll("sites") Site site,
            @ForAll @IntRange(max = 86_399) int second)
            throws Exception {
        JSOFA.ObservedPosition sofa = JSOFA.jauAtco13(
                        quasar.rightAscensionRad(),
                        quasar.declinationRad(),
                        0,
                        0,
                        0,
                        0,
                        2_400_000.5 + START.mjd(),
                        second / 86_400.0,
                        MadeGeometry.UT1_MINUS_UTC_S,
                        Math.toRadians(site.longitudeDeg()),
                        Math.toRadians(site.latitudeDeg()),
                        site.heightM(),
                        RAD_PER_ARCSEC * MadeGeometry.XP_ARCSEC,
                        RAD_PER_ARCSEC * MadeGeometry.YP_ARCSEC,
                        0,
                        0,
                        0,
                        1)
                .op;
        Antenna antenna = MadeGeometry.antenna(MadeGeometry.itrfM(site), Mount.AZEL, 0);
        GeocentricDelay view = RIGID.fromGeocentre(Epoch.of(after(second)), antenna, quasar);
        Delay from = RIGID.delay(after(second), antenna, WEST, quasar);
        Delay to = RIGID.delay(after(second), WEST, antenna, quasar);

        assertThat(Vector3D.angle(
                        new Vector3D(Math.toRadians(view.azimuthDeg()), Math.toRadians(view.elevationDeg())),
                        new Vector3D(sofa.aob, Math.PI / 2 - sofa.zob)))
                .isLessThan(0.1 * RAD_PER_ARCSEC);
        assertThat(from.elevation1Deg()).isCloseTo(view.elevationDeg(), within(1e-9));
        assertThat(to.elevation2Deg()).isCloseTo(view.elevationDeg(), within(1e-9));
        assertThat(from.delayS()).isFinite();
    }

    @Property(seed = "2", tries = 30)
    void theRateIsTheDelaysChange(
            @ForAll("quasars") RadioSource.Quasar quasar, @ForAll @IntRange(max = 86_399) int second) {
        assertThat(RIGID.delay(after(second), EAST, WEST, quasar).rate())
                .isCloseTo((delayS(second + 1, quasar) - delayS(second - 1, quasar)) / 2, within(1e-14));
    }

    /** The aberration, which u and v leave out, is 1e-4 of the baseline's 6000 km. */
    @Property(seed = "3", tries = 30)
    void uAndVAreThePathsChangeWithTheSourcesPlace(
            @ForAll("quasars") RadioSource.Quasar quasar, @ForAll @IntRange(max = 86_399) int second) {
        double raRad = quasar.rightAscensionRad();
        double decRad = quasar.declinationRad();
        double stepRad = 1e-7;
        Delay delay = RIGID.delay(after(second), EAST, WEST, quasar);
        double eastS = delayS(second, new RadioSource.Quasar(raRad + stepRad / Math.cos(decRad), decRad));
        double northS = delayS(second, new RadioSource.Quasar(raRad, decRad + stepRad));

        assertThat(delay.uM()).isCloseTo(-C_M_PER_S * (eastS - delay.delayS()) / stepRad, within(700.0));
        assertThat(delay.vM()).isCloseTo(-C_M_PER_S * (northS - delay.delayS()) / stepRad, within(700.0));
    }

    @Property(seed = "4", tries = 30)
    void swappingTheStationsMovesTheEpoch(
            @ForAll("quasars") RadioSource.Quasar quasar, @ForAll @IntRange(max = 86_399) int second) {
        double delayS = delayS(second, quasar);

        assertThat(RIGID.delay(after(second + delayS), WEST, EAST, quasar).delayS())
                .isCloseTo(-delayS, within(1e-13));
    }

    /** The path shortens by the offset times the sine of the angle between the source and the fixed axis. */
    @Property(seed = "5", tries = 80)
    void anAxisOffsetFollowsItsMountsFormula(
            @ForAll Mount mount, @ForAll("quasars") RadioSource.Quasar quasar, @ForAll("sites") Site site) {
        Vector3D itrfM = MadeGeometry.itrfM(site);
        GeocentricDelay without = WHOLE.fromGeocentre(Epoch.of(START), MadeGeometry.antenna(itrfM, mount, 0), quasar);
        GeocentricDelay with = WHOLE.fromGeocentre(Epoch.of(START), MadeGeometry.antenna(itrfM, mount, 6.7), quasar);
        double elevationRad = Math.toRadians(without.elevationDeg());
        double latitudeRad = Math.toRadians(site.latitudeDeg());
        double north = Math.cos(elevationRad) * Math.cos(Math.toRadians(without.azimuthDeg()));
        double alongAxis = switch (mount) {
            case AZEL -> Math.sin(elevationRad);
            case EQUA -> Math.sin(latitudeRad) * Math.sin(elevationRad) + Math.cos(latitudeRad) * north;
            case XYNS -> north;
            case XYEW -> Math.cos(elevationRad) * Math.sin(Math.toRadians(without.azimuthDeg()));
        };

        assertThat(with.delayS() - without.delayS())
                .isCloseTo(-6.7 * Math.sqrt(1 - alongAxis * alongAxis) / C_M_PER_S, within(1e-13));
    }

    @Test
    void aStationMovesWithItsPlate() {
        var mPerYear = new Vector3D(-0.016, 0.017, 0.010);
        var tenYearsAgo = new Antenna(
                new Motion(
                        WEST.atEpoch().positionM().subtract(10, mPerYear),
                        mPerYear.scalarMultiply(1 / (365.25 * 86_400))),
                Epoch.of(START).plus(-3652.5 * 86_400),
                WEST.mount(),
                WEST.axisOffsetM());

        assertThat(WHOLE.delay(START, EAST, tenYearsAgo, QUASAR).delayS())
                .isCloseTo(WHOLE.delay(START, EAST, WEST, QUASAR).delayS(), within(1e-15));
    }

    @Test
    void theRateNeedsItsTablesForAFifthOfASecondEitherSide() {
        for (Utc edge : List.of(MadeGeometry.eop(0).start(), MadeGeometry.eop(0).end())) {
            long inwardsNs = edge.compareTo(START) < 0 ? 1_000_000 : -1_000_000;

            assertThat(RIGID.delay(edge.plusNanos(201 * inwardsNs), EAST, WEST, QUASAR)
                            .rate())
                    .isFinite();
            assertThatThrownBy(() -> RIGID.delay(edge.plusNanos(199 * inwardsNs), EAST, WEST, QUASAR))
                    .isInstanceOf(NotCoveredException.class)
                    .hasMessageContaining("outside the EOP table, which covers 2021-02-26");
        }
    }

    /** The baseline spans 6400 km across the axis, and the Earth turns by 7.292e-5 rad in a second. */
    @ParameterizedTest
    @CsvSource({"0.00063,0.981,false", "0.00066,1.027,true", "0.011,17.12,true"})
    void anErrorOfUt1IsFlaggedFromANanosecond(double ut1SigmaS, double ns, boolean isFlagged) {
        Doubt doubt = new DelayModel(MadeGeometry.eop(ut1SigmaS), new SolarSystem(Map.of()), true)
                .delay(START, onMeridian(3.2e6, 5.5e6), onMeridian(-3.2e6, 5.5e6), QUASAR)
                .doubt();

        assertThat(1e9 * doubt.eopS()).isCloseTo(ns, withinPercentage(0.1));
        assertThat(doubt.isOfEop()).isEqualTo(isFlagged);
    }

    @ParameterizedTest
    @CsvSource({"2.992e11,1.2", "4e9,90"})
    void theAnalyticEarthIsFlaggedWithItsCostOnABaselineOf9000Km(double distanceM, double ns) {
        var system = new SolarSystem(Map.of());
        Epoch now = Epoch.of(START);
        var still = new Motion(system.at(Body.EARTH, now).positionM().add(distanceM, Vector3D.PLUS_K), Vector3D.ZERO);
        Trajectory orbit = MadeGeometry.orbit(
                Trajectory.Centre.BARYCENTRE,
                List.of(new Segment.Sample(now.plus(-2000), still), new Segment.Sample(now.plus(2000), still)));
        Doubt doubt = RIGID.delay(
                        START,
                        onMeridian(4.5e6, 4.506e6),
                        onMeridian(-4.5e6, 4.506e6),
                        new RadioSource.Spacecraft(orbit))
                .doubt();

        assertThat(1e9 * doubt.ephemerisS()).isCloseTo(ns, withinPercentage(1));
        assertThat(doubt.isOfEphemeris()).isTrue();
        assertThat(RIGID.delay(START, EAST, WEST, QUASAR).doubt().isOfEphemeris())
                .isFalse();
    }

    private static Antenna onMeridian(double xM, double zM) {
        return MadeGeometry.antenna(new Vector3D(xM, 0, zM), Mount.AZEL, 0);
    }
}
