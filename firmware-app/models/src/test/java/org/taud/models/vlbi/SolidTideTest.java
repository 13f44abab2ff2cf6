package org.taud.models.vlbi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taud.models.vlbi.MadeGeometry.C_M_PER_S;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jastronomy.jsofa.JSOFA;
import org.junit.jupiter.api.Test;
import org.orekit.data.FundamentalNutationArguments;
import org.orekit.frames.Frame;
import org.orekit.models.earth.displacement.TidalDisplacement;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinatesProvider;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;
import org.taud.testing.Orekit;
import org.taud.testing.OrekitEarth;
import org.taud.testing.Slow;

/** The tide as it shows in a delay, against Orekit, which has every term of the IERS Conventions (2010). */
class SolidTideTest {
    private final DelayModel rigid = MadeGeometry.model(true);
    private final DelayModel whole = MadeGeometry.model(false);

    /** The displacement in the GCRS, from the delays of a quasar on each axis. */
    private Vector3D displacementM(Vector3D itrfM, Utc time) {
        Antenna antenna = MadeGeometry.antenna(itrfM, Mount.AZEL, 0);
        return new Vector3D(Stream.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)
                .map(axis -> new RadioSource.Quasar(axis.getAlpha(), axis.getDelta()))
                .mapToDouble(quasar -> C_M_PER_S
                        * (rigid.fromGeocentre(Epoch.of(time), antenna, quasar).delayS()
                                - whole.fromGeocentre(Epoch.of(time), antenna, quasar)
                                        .delayS()))
                .toArray());
    }

    /** A body whose geocentric position in au is a function of SOFA's two-part date. */
    private static PVCoordinatesProvider body(BiFunction<Double, Double, Vector3D> positionAu) {
        return (date, frame) -> {
            double days = date.durationFrom(Orekit.SCALES.getJ2000Epoch()) / 86_400;
            Vector3D gcrsM = positionAu.apply(JSOFA.DJ00, days).scalarMultiply(JSOFA.DAU);
            return Orekit.FRAMES
                    .getGCRF()
                    .getTransformTo(frame, date)
                    .transformPVCoordinates(new TimeStampedPVCoordinates(date, gcrsM, Vector3D.ZERO));
        };
    }

    private static TidalDisplacement orekitsTide() {
        PVCoordinatesProvider sun = body((epoch, days) -> {
            var earth = new double[2][3];
            JSOFA.jauEpv00(epoch, days, earth, new double[2][3]);
            return new Vector3D(earth[0]).negate();
        });
        PVCoordinatesProvider moon = body((epoch, days) -> new Vector3D(JSOFA.jauMoon98(epoch, days)[0]));
        return new TidalDisplacement(
                6_378_136.6, 332_946.0482, 81.300_569, sun, moon, IERSConventions.IERS_2010, false);
    }

    @Test
    @Slow
    void theTermsThatAreLeftOutStayUnderFifteenPicoseconds() {
        var earth = new OrekitEarth(IntStream.range(-3, 400)
                .mapToObj(day -> new OrekitEarth.Day(
                        MadeGeometry.START.mjd() + day,
                        MadeGeometry.XP_ARCSEC,
                        MadeGeometry.YP_ARCSEC,
                        MadeGeometry.UT1_MINUS_UTC_S,
                        0,
                        0))
                .toList());
        Frame itrf = earth.itrf();
        FundamentalNutationArguments arguments = IERSConventions.IERS_2010.getNutationArguments(
                earth.scales.getUT1(IERSConventions.IERS_2010, true), earth.scales);
        TidalDisplacement tide = orekitsTide();
        var random = new Random(1);
        double worstM = 0;
        double largestM = 0;
        for (int epoch = 0; epoch < 60; epoch++) {
            Utc time = MadeGeometry.after(random.nextInt(365 * 86_400));
            AbsoluteDate date = Orekit.date(time);
            for (int place = 0; place < 10; place++) {
                Vector3D itrfM = MadeGeometry.itrfM(new Site(random.nextInt(-85, 86), random.nextInt(-180, 180), 0));
                Vector3D theirsM = itrf.getStaticTransformTo(Orekit.FRAMES.getGCRF(), date)
                        .transformVector(tide.displacement(arguments.evaluateAll(date), itrf, itrfM));
                worstM = Math.max(worstM, displacementM(itrfM, time).distance(theirsM));
                largestM = Math.max(largestM, theirsM.getNorm());
            }
        }
        System.out.printf("solid tide: worst difference from Orekit %.1f ps%n", 1e12 * worstM / C_M_PER_S);

        assertThat(largestM).isGreaterThan(0.25);
        assertThat(1e12 * worstM / C_M_PER_S).isLessThan(15);
    }
}
