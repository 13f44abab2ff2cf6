package org.taud.testing;

import java.time.LocalDate;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.EOPEntry;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.ITRFVersion;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;

/** Orekit's rotating Earth, by the IERS Conventions (2010), for a given table of Earth orientation. */
public final class OrekitEarth {
    public static final double RAD_PER_ARCSEC = Math.toRadians(1 / 3600.0);

    private static final LocalDate MJD_ZERO = LocalDate.of(1858, 11, 17);

    /** The Earth orientation at 00:00 UTC, in the units of the IERS's tables. */
    public record Day(int mjd, double xpArcsec, double ypArcsec, double ut1MinusUtcS, double dxMas, double dyMas) {}

    public final TimeScales scales;

    private final Frames frames;

    public OrekitEarth(List<Day> days) {
        List<EOPEntry> entries = days.stream().map(OrekitEarth::entry).toList();
        scales = TimeScales.of(Orekit.LEAP_SECONDS, (conventions, own) -> entries);
        frames = Frames.of(scales, () -> null);
    }

    /** The ITRF, without the changes of the Earth orientation within a day. */
    public Frame itrf() {
        return frames.getITRF(IERSConventions.IERS_2010, true);
    }

    /** The ITRF, with the changes within a day that the ocean tides cause. */
    public Frame itrfWithSubdailyTerms() {
        return frames.getITRF(IERSConventions.IERS_2010, false);
    }

    /** The motion in the GCRS of a point that is fixed to the Earth. */
    public static PVCoordinates toGcrs(Frame itrf, Vector3D itrfM, Object utc) {
        return itrf.getTransformTo(Orekit.FRAMES.getGCRF(), Orekit.date(utc))
                .transformPVCoordinates(new PVCoordinates(itrfM, Vector3D.ZERO));
    }

    private static EOPEntry entry(Day day) {
        return new EOPEntry(
                day.mjd,
                day.ut1MinusUtcS,
                0,
                RAD_PER_ARCSEC * day.xpArcsec,
                RAD_PER_ARCSEC * day.ypArcsec,
                Double.NaN,
                Double.NaN,
                0,
                0,
                RAD_PER_ARCSEC / 1000 * day.dxMas,
                RAD_PER_ARCSEC / 1000 * day.dyMas,
                ITRFVersion.ITRF_2014,
                Orekit.date(MJD_ZERO.plusDays(day.mjd)));
    }
}
