package org.taud.models.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.models.vlbi.LightTimeVectors.worstPs;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.models.sky.Body;
import org.taud.models.sky.Motion;
import org.taud.models.sky.Segment;
import org.taud.models.sky.SolarSystem;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.vlbi.LightTimeVectors.Row;

/** The delay model against light-time solutions in 45 digits, which a separate implementation made. */
class LightTimeTest {
    private static final double MAX_PS = 0.11;

    private static LightTimeVectors vectors;
    private static LightTimeVectors leapSecond;

    @BeforeAll
    static void readVectors() throws IOException {
        vectors = new LightTimeVectors("vlbi");
        leapSecond = new LightTimeVectors("vlbi/leap-second");
    }

    private static Delay delay(DelayModel model, Row row, RadioSource source) {
        return model.delay(row.time(), row.station1(), row.station2(), source);
    }

    private static double delayS(Row row, Trajectory... arcs) {
        return delay(vectors.model, row, new RadioSource.Spacecraft(List.of(arcs)))
                .delayS();
    }

    private static Trajectory changed(String name, Trajectory.Centre centre, UnaryOperator<Segment.Sample> change)
            throws IOException {
        return MadeGeometry.orbit(
                centre, vectors.samples(name).stream().map(change).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Q1", "Q2", "Q3", "Q4", "QSUN", "QJUPITER", "GNSS", "LUNAR", "NOZOMIGEO", "NOZOMI", "HAYABUSA"})
    void meetsTheSolutionsAlsoAcrossALeapSecond(String source) {
        for (LightTimeVectors set : List.of(vectors, leapSecond)) {
            assertThat(set.rowsOf(source)).hasSizeGreaterThanOrEqualTo(12);
            assertThat(worstPs(
                            set.rowsOf(source),
                            row -> delay(set.model, row, row.source()).delayS()))
                    .isLessThan(MAX_PS);
        }
    }

    @Test
    void someSolutionsLieInTheLeapSecondItself() {
        assertThat(leapSecond.rows)
                .filteredOn(row -> row.time().secondOfDay() > 86_400)
                .hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q3", "QSUN", "QJUPITER"})
    void aQuasarNeedsNoEphemerisFiles(String source) {
        var model = new DelayModel(vectors.eop, new SolarSystem(Map.of()), true);

        assertThat(worstPs(
                        vectors.rowsOf(source),
                        row -> delay(model, row, row.source()).delayS()))
                .isLessThan(MAX_PS);
    }

    @Test
    void aHeliocentricOrbitGivesWhatItsBarycentricTwinGives() throws IOException {
        Trajectory sun = vectors.bodies.get(Body.SUN);
        Trajectory barycentric = vectors.orbit("HAYABUSA");
        Trajectory heliocentric = changed(
                "HAYABUSA",
                Trajectory.Centre.SUN,
                sample -> new Segment.Sample(sample.time(), sample.motion().minus(sun.at(sample.time()))));

        assertThat(vectors.rowsOf("HAYABUSA"))
                .allSatisfy(row ->
                        assertThat(delayS(row, heliocentric)).isCloseTo(delayS(row, barycentric), within(1e-13)));
    }

    @Test
    void ofTwoArcsWithDifferentCentresTheLaterCountsWhileItLasts() throws IOException {
        Trajectory whole = vectors.orbit("NOZOMI");
        Trajectory early = MadeGeometry.orbit(
                Trajectory.Centre.EARTH, vectors.samples("NOZOMIGEO").subList(0, 38));

        assertThat(vectors.rowsOf("NOZOMI")).allSatisfy(row -> {
            boolean isEarly = Epoch.of(row.time()).secondsSince(early.end()) < 0;
            assertThat(delayS(row, whole, early)).isEqualTo(delayS(row, isEarly ? early : whole));
        });
        assertThat(vectors.rowsOf("NOZOMI")).extracting(row -> row.time().mjd()).contains(58_852, 58_853);
    }

    /** The vectors' Earth is the analytic one. Here the true Earth lies 12 km from it. */
    @ParameterizedTest
    @ValueSource(strings = {"NOZOMI", "HAYABUSA"})
    void theBoundOnTheAnalyticEarthsErrorHolds(String source) throws IOException {
        var shift = new Motion(new Vector3D(8e3, -4e3, 8e3), Vector3D.ZERO);
        Trajectory earth = changed(
                "ephemeris/EARTH",
                Trajectory.Centre.BARYCENTRE,
                sample -> new Segment.Sample(sample.time(), sample.motion().plus(shift)));
        var shifted = new DelayModel(vectors.eop, new SolarSystem(Map.of(Body.EARTH, earth)), true);
        var analytic = new DelayModel(vectors.eop, new SolarSystem(Map.of()), true);

        double largestShare = 0;
        for (Row row : vectors.rowsOf(source)) {
            Delay truth = delay(shifted, row, row.source());
            Delay found = delay(analytic, row, row.source());
            assertThat(truth.doubt().ephemerisS()).isZero();
            largestShare = Math.max(
                    largestShare,
                    Math.abs(found.delayS() - truth.delayS()) / found.doubt().ephemerisS());
        }
        assertThat(largestShare).isBetween(0.3, 1.0);
    }

    /** The GCRS and the BCRS differ by more than their origin: in scale, and by a Lorentz contraction. */
    @Test
    void addingTheEarthToAGeocentricOrbitCostsTensOfPicoseconds() throws IOException {
        Trajectory earth = vectors.bodies.get(Body.EARTH);
        Trajectory sum = changed("GNSS", Trajectory.Centre.BARYCENTRE, sample -> {
            Epoch tdb = sample.time().plus(sample.time().tdbMinusTtS());
            return new Segment.Sample(tdb, sample.motion().plus(earth.at(tdb)));
        });

        assertThat(worstPs(vectors.rowsOf("GNSS"), row -> delayS(row, sum))).isBetween(20.0, 100.0);
    }
}
