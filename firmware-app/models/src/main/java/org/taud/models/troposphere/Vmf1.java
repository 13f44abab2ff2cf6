package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;
import org.taud.models.time.Gregorian;
import org.taud.models.time.Utc;

/**
 * The Vienna Mapping Function 1 of Boehm, Werl and Schuh (2006). The constants are those of the IERS's routine VMF1,
 * since the paper's table for c is misprinted. Only the hydrostatic c varies, with the latitude φ and the days d since
 * 28 January 1980:
 *
 * <pre>
 * ch = 0.062 + ((cos(2π d/365.25 + ψ) + 1) c11/2 + c10) (1 - cos φ)
 * north: c10 = 0.001, c11 = 0.005, ψ = 0        south: c10 = 0.002, c11 = 0.007, ψ = π
 * </pre>
 */
public final class Vmf1 implements Vienna {
    /** This is 1980-01-28. */
    private static final double SEASON_START_MJD = 44_266;

    private final double latitudeRad;

    /**
     * Creates the function for a site.
     *
     * @param site gives the latitude
     */
    public Vmf1(Site site) {
        latitudeRad = Math.toRadians(site.latitudeDeg());
    }

    @Override
    public Mapping mapping() {
        return Mapping.VMF1;
    }

    @Override
    public double bh(long unixMs) {
        return 0.0029;
    }

    @Override
    public double ch(long unixMs) {
        double mjd = (double) unixMs / Gregorian.MS_PER_DAY + Utc.UNIX_EPOCH_MJD;
        double season = Math.cos(2 * Math.PI * (mjd - SEASON_START_MJD) / 365.25);
        double seasonal = latitudeRad < 0 ? (1 - season) * 0.007 / 2 + 0.002 : (1 + season) * 0.005 / 2 + 0.001;
        return 0.062 + seasonal * (1 - Math.cos(latitudeRad));
    }

    @Override
    public double bw(long unixMs) {
        return 0.00146;
    }

    @Override
    public double cw(long unixMs) {
        return 0.04391;
    }
}
