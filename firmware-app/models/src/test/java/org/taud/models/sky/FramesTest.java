package org.taud.models.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.OrekitEarth.RAD_PER_ARCSEC;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jastronomy.jsofa.JSOFA;
import org.junit.jupiter.api.Test;
import org.orekit.frames.Frame;
import org.orekit.utils.PVCoordinates;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.testing.Orekit;
import org.taud.testing.OrekitEarth;
import org.taud.testing.Slow;

/** The Earth's rotation and the frame bias, against Orekit, which shares no code with SOFA. */
class FramesTest {
    private static final Vector3D STATION_M = new Vector3D(4_075_540, 931_736, 4_801_630);
    private static final int FIRST_MJD = 57_720;

    /** 2017-01-01, the day after a leap second. */
    private static final int LEAP_MJD = 57_754;

    /** Made-up values with the real ones' sizes and periods: the Chandler wobble, a fortnightly tide, the core's nutation. */
    private static final List<OrekitEarth.Day> DAYS = IntStream.range(0, 1200)
            .mapToObj(day -> new OrekitEarth.Day(
                    FIRST_MJD + day,
                    0.1 + 0.15 * wave(day, 433),
                    0.35 + 0.15 * wave(day + 108, 433),
                    -0.3 - 0.0008 * day + 0.0008 * wave(day, 13.66) + (FIRST_MJD + day < LEAP_MJD ? 0 : 1),
                    0.3 * wave(day, 430),
                    -0.2 * wave(day + 107, 430)))
            .toList();

    private static final EopTable TABLE = new EopTable(
            FIRST_MJD,
            DAYS.stream()
                    .map(day -> new EopTable.Eop(
                            RAD_PER_ARCSEC * day.xpArcsec(),
                            RAD_PER_ARCSEC * day.ypArcsec(),
                            day.ut1MinusUtcS() - (day.mjd() < LEAP_MJD ? 36 : 37),
                            RAD_PER_ARCSEC / 1000 * day.dxMas(),
                            RAD_PER_ARCSEC / 1000 * day.dyMas(),
                            0))
                    .toList());

    private final EarthRotation rotation = new EarthRotation(TABLE, true);

    private static double wave(double days, double periodDays) {
        return Math.sin(2 * Math.PI * days / periodDays);
    }

    private Motion stationAt(Utc time) {
        return rotation.at(Epoch.of(time)).toGcrs(STATION_M, 0);
    }

    /** The first days lie around the leap second. */
    @Test
    @Slow
    void aStationIsWhereOrekitPutsIt() {
        Frame itrf = new OrekitEarth(DAYS).itrf();
        var random = new Random(1);
        double worstM = 0;
        for (int i = 0; i < 100; i++) {
            Utc time = Utc.of(
                    i < 4 ? LEAP_MJD - 2 + i : FIRST_MJD + 10 + random.nextInt(DAYS.size() - 20),
                    random.nextInt(86_400));
            PVCoordinates theirs = OrekitEarth.toGcrs(itrf, STATION_M, time);
            worstM = Math.max(worstM, stationAt(time).positionM().distance(theirs.getPosition()));
            assertThat(stationAt(time).velocityMPerS().distance(theirs.getVelocity()))
                    .isLessThan(1e-4);
        }
        System.out.println("worst difference from Orekit: " + 1000 * worstM + " mm");
        assertThat(1000 * worstM).isLessThan(0.07);
    }

    /** The manual gives this size, for a station on the equator through a month. */
    @Test
    @Slow
    void theChangesWithinADayThatAreLeftOutHaveTheStatedSize() {
        Frame itrf = new OrekitEarth(DAYS).itrfWithSubdailyTerms();
        var equatorM = new Vector3D(6_378_137, 0, 0);
        double worstM = IntStream.range(0, 30 * 24)
                .mapToObj(hour -> Utc.of(LEAP_MJD + 2, 3600 * hour))
                .mapToDouble(time -> rotation.at(Epoch.of(time))
                        .toGcrs(equatorM, 0)
                        .positionM()
                        .distance(OrekitEarth.toGcrs(itrf, equatorM, time).getPosition()))
                .max()
                .orElseThrow();

        assertThat(1e12 * worstM / 299_792_458).isCloseTo(120, within(5.0));
    }

    @Test
    @Slow
    void eme2000IsTurnedAsInOrekit() {
        Vector3D theirsM = Orekit.FRAMES
                .getEME2000()
                .getStaticTransformTo(Orekit.FRAMES.getGCRF(), Orekit.date("2020-01-01"))
                .transformPosition(STATION_M);

        assertThat(theirsM.distance(STATION_M)).isGreaterThan(0.3);
        assertThat(new Motion(STATION_M, Vector3D.ZERO)
                        .fromEme2000()
                        .positionM()
                        .distance(theirsM))
                .isLessThan(1e-4);
    }

    /** taud samples the precession every two hours, and SOFA's whole matrix does not. */
    @Test
    void withoutPoleOffsetsItTurnsAsSofasOwnMatrixAndBack() {
        var withoutOffsets = new EarthRotation(TABLE, false);
        for (OrekitEarth.Day day : List.of(DAYS.get(33), DAYS.get(34), DAYS.get(500))) {
            Epoch tt = Epoch.of(new Utc(day.mjd(), 0));
            double[][] toItrf = JSOFA.jauC2t06a(
                    tt.julianDay(),
                    tt.fractionOfDay(),
                    2_400_000.5 + day.mjd(),
                    day.ut1MinusUtcS() / 86_400,
                    RAD_PER_ARCSEC * day.xpArcsec(),
                    RAD_PER_ARCSEC * day.ypArcsec());
            Attitude attitude = withoutOffsets.at(tt);
            Vector3D gcrsM = attitude.toGcrs(STATION_M, 0).positionM();

            assertThat(new Vector3D(JSOFA.jauRxp(toItrf, gcrsM.toArray())).distance(STATION_M))
                    .isLessThan(1e-5);
            assertThat(attitude.toItrf(gcrsM).distance(STATION_M)).isLessThan(1e-8);
        }
    }

    /** A straight line between the days would be wrong by over 100 µs. */
    @Test
    void ut1IsInterpolatedByACubicThatALeapSecondDoesNotBreak() {
        DoubleUnaryOperator ut1MinusTaiS = days -> -36.4 - 1e-3 * days + 5e-4 * days * days + 1e-4 * Math.pow(days, 3);
        Epoch first = Epoch.of(new Utc(LEAP_MJD - 3, 0));
        var cubic = new EarthRotation(
                new EopTable(
                        LEAP_MJD - 3,
                        IntStream.range(0, 7)
                                .mapToDouble(day -> day + (day < 3 ? 0 : 1 / 86_400.0))
                                .mapToObj(days -> new EopTable.Eop(0, 0, ut1MinusTaiS.applyAsDouble(days), 0, 0, 0))
                                .toList()),
                false);
        for (double days = 0.25; days < 6; days += 0.5) {
            Epoch tt = first.plus(86_400 * days);
            double ut1Days = (tt.seconds() - 32.184 + ut1MinusTaiS.applyAsDouble(days)) / 86_400;

            assertThat(cubic.at(tt).angleRad()).isCloseTo(JSOFA.jauEra00(tt.julianDay(), ut1Days), within(1e-13));
        }
    }

    @Test
    void theTableIsNotExtrapolated() {
        for (Utc time : List.of(TABLE.start().plusNanos(-1000), TABLE.end().plusNanos(1000))) {
            assertThatThrownBy(() -> stationAt(time))
                    .isInstanceOf(NotCoveredException.class)
                    .hasMessageContaining("covers 2016-11-28T00:00:00Z to 2020-03-11T00:00:00Z");
        }
    }
}
