package org.taud.models.vlbi;

import static org.taud.testing.OrekitEarth.RAD_PER_ARCSEC;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.geodesy.Site;
import org.taud.models.sky.EopTable;
import org.taud.models.sky.Motion;
import org.taud.models.sky.Segment;
import org.taud.models.sky.SolarSystem;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;

/** Made-up stations, sources and Earth orientation. */
final class MadeGeometry {
    static final double C_M_PER_S = 299_792_458;
    static final Utc START = Utc.of(Instant.parse("2021-03-01T00:00:00Z"));
    static final Antenna EAST = antenna(new Vector3D(4_075_540, 931_736, 4_801_630), Mount.AZEL, 2);
    static final Antenna WEST = antenna(new Vector3D(1_492_206, -4_458_131, 4_296_016), Mount.AZEL, 2);
    static final RadioSource.Quasar QUASAR = new RadioSource.Quasar(2.5, 0.9);

    static final double XP_ARCSEC = 0.1;
    static final double YP_ARCSEC = 0.3;
    static final double UT1_MINUS_UTC_S = -0.2;

    private MadeGeometry() {}

    /** The same values on each day, from three days before {@link #START} to 400 days after it. */
    static EopTable eop(double ut1SigmaS) {
        var day = new EopTable.Eop(
                RAD_PER_ARCSEC * XP_ARCSEC, RAD_PER_ARCSEC * YP_ARCSEC, UT1_MINUS_UTC_S - 37, 0, 0, ut1SigmaS);
        return new EopTable(START.mjd() - 3, Collections.nCopies(404, day));
    }

    static DelayModel model(boolean isRigid) {
        return new DelayModel(eop(0), new SolarSystem(Map.of()), isRigid);
    }

    static Utc after(double seconds) {
        return Utc.of(START.mjd(), seconds);
    }

    static Vector3D itrfM(Site site) {
        return new Vector3D(site.xM(), site.yM(), site.zM());
    }

    static Antenna antenna(Vector3D itrfM, Mount mount, double axisOffsetM) {
        return new Antenna(new Motion(itrfM, Vector3D.ZERO), Epoch.J2000, mount, axisOffsetM);
    }

    /** A circular polar orbit in steps of a minute, which is over the north pole at {@link #START}. */
    static Trajectory circle(double radiusKm, int fromMinute, int toMinute) {
        double radPerS = Math.sqrt(398_600.4418 / Math.pow(radiusKm, 3));
        return orbit(
                Trajectory.Centre.EARTH,
                IntStream.rangeClosed(fromMinute, toMinute)
                        .mapToObj(minute -> {
                            double xM = 1000 * radiusKm * Math.sin(radPerS * 60 * minute);
                            double zM = 1000 * radiusKm * Math.cos(radPerS * 60 * minute);
                            return new Segment.Sample(
                                    Epoch.of(START).plus(60 * minute),
                                    new Motion(new Vector3D(xM, 0, zM), new Vector3D(radPerS * zM, 0, -radPerS * xM)));
                        })
                        .toList(),
                new Segment.Interpolation(true, 7));
    }

    /** One segment, with Lagrange's polynomial of degree 7. */
    static Trajectory orbit(Trajectory.Centre centre, List<Segment.Sample> samples) {
        return orbit(centre, samples, new Segment.Interpolation(false, 7));
    }

    static Trajectory orbit(Trajectory.Centre centre, List<Segment.Sample> samples, Segment.Interpolation method) {
        Epoch end = samples.get(samples.size() - 1).time();
        return new Trajectory(
                "CRAFT",
                centre,
                List.of(new Segment(samples, method, samples.get(0).time(), end)));
    }
}
