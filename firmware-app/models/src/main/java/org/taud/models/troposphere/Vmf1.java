package org.taud.models.troposphere;

import org.taud.models.geodesy.Site;
import org.taud.models.time.Gregorian;
import org.taud.models.time.Utc;

/** Boehm, Werl and Schuh (2006), with the constants of the IERS's routine: the paper's table for c is misprinted. */
public final class Vmf1 implements Vienna {
    /** 1980-01-28. */
    private static final double SEASON_START_MJD = 44_266;

    private final double latitudeRad;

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
        double swing = latitudeRad < 0 ? (1 - season) * 0.007 / 2 + 0.002 : (1 + season) * 0.005 / 2 + 0.001;
        return 0.062 + swing * (1 - Math.cos(latitudeRad));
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
