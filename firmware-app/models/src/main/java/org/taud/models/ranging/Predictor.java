package org.taud.models.ranging;

import org.jspecify.annotations.Nullable;
import org.taud.models.Light;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Earth;
import org.taud.models.geodesy.Horizon;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.OpticalTroposphere;

/**
 * Predicts laser shots from one station to one target. {@link #fire} solves a shot, and the other methods describe it.
 * Nothing is allocated. Not thread-safe.
 */
public final class Predictor {

    private static final long NS_PER_DAY = Utc.S_PER_DAY * 1_000_000_000L;
    private static final double S_PER_M = 1 / Light.M_PER_S;

    /** How far the Earth turns while light travels a metre. */
    private static final double RAD_PER_M = Earth.RATE_RAD_PER_S * S_PER_M;

    private final Ephemeris ephemeris;
    private final Interpolator target;
    private final @Nullable OpticalTroposphere troposphere;
    private final double centreOfMassM;
    private final Horizon horizon;
    private final double xM;
    private final double yM;
    private final double zM;
    private final double radiusM;

    private double rangeM = Double.NaN;
    private double azimuthDeg = Double.NaN;
    private double elevationDeg = Double.NaN;
    private double troposphereM = Double.NaN;
    private double relativityM = Double.NaN;

    /**
     * The station is the troposphere's site, and each shot uses its weather as last set.
     *
     * @param centreOfMassM how much nearer the reflectors are than the point that the ephemeris follows
     */
    public Predictor(Ephemeris ephemeris, OpticalTroposphere troposphere, double centreOfMassM) {
        this(ephemeris, troposphere.site(), troposphere, centreOfMassM);
    }

    private Predictor(Ephemeris ephemeris, Site site, @Nullable OpticalTroposphere troposphere, double centreOfMassM) {
        this.ephemeris = ephemeris;
        this.troposphere = troposphere;
        this.centreOfMassM = Quantity.CENTRE_OF_MASS_M.require(centreOfMassM);
        target = new Interpolator(ephemeris);
        horizon = new Horizon(site);
        xM = site.xM();
        yM = site.yM();
        zM = site.zM();
        radiusM = length(xM, yM, zM);
    }

    /** With no troposphere: flight times are then short by 15 ns or more. */
    public static Predictor inVacuum(Ephemeris ephemeris, Site station, double centreOfMassM) {
        return new Predictor(ephemeris, station, null, centreOfMassM);
    }

    /** For a firing time in nanoseconds since 1970, as POSIX counts them. */
    public Predictor fire(long unixNs) {
        int mjd = (int) Math.floorDiv(unixNs, NS_PER_DAY) + Utc.UNIX_EPOCH_MJD;
        return fire(mjd, Math.floorMod(unixNs, NS_PER_DAY) / 1e9);
    }

    /**
     * For a firing time in UTC, which may lie in a leap second.
     *
     * @throws IllegalArgumentException unless the ephemeris {@linkplain Ephemeris#covers covers} it
     */
    public Predictor fire(int mjd, double secondOfDay) {
        if (!ephemeris.covers(mjd, secondOfDay)) {
            throw new IllegalArgumentException("second " + secondOfDay + " of MJD " + mjd
                    + " is outside the ephemeris, which runs from " + ephemeris.start() + " to " + ephemeris.end());
        }
        double firingS = ephemeris.secondsAt(mjd, secondOfDay);
        target.moveTo(firingS);
        target.moveTo(firingS + upS());
        double dxM = target.xM - xM;
        double dyM = target.yM - yM;
        double dzM = target.zM - zM;
        // The station is taken along its circle, to second order. Each leg is then the root of a quadratic, and
        // Sagnac's term of first order cancels between them.
        double sagnacM = sagnacM();
        double stretch = 1 + RAD_PER_M * RAD_PER_M * (target.xM * xM + target.yM * yM);
        rangeM = Math.sqrt((dxM * dxM + dyM * dyM + dzM * dzM) * stretch + sagnacM * sagnacM);
        azimuthDeg = horizon.azimuthDeg(dxM, dyM, dzM);
        elevationDeg = horizon.elevationDeg(dxM, dyM, dzM);
        troposphereM = slantM();
        // IERS Conventions (2010), eq. 11.17, for the Earth alone.
        double radiiM = radiusM + length(target.xM, target.yM, target.zM);
        relativityM = 2
                * Earth.GM_M3_PER_S2
                / (Light.M_PER_S * Light.M_PER_S)
                * Math.log((radiiM + rangeM) / (radiiM - rangeM));
        return this;
    }

    /** There and back. With a troposphere it is NaN below 1° of elevation, and until the weather is set. */
    public double flightTimeS() {
        return 2 * (rangeM + troposphereM + relativityM - centreOfMassM) * S_PER_M;
    }

    /** Of where the target will be when the pulse reaches it, so the point-ahead is included. */
    public double azimuthDeg() {
        return azimuthDeg;
    }

    /** Geometric. A mount adds the {@linkplain OpticalTroposphere#refraction refraction}. */
    public double elevationDeg() {
        return elevationDeg;
    }

    /** Half the geometric round trip to the point that the ephemeris follows. */
    public double rangeM() {
        return rangeM;
    }

    /** One way. */
    public double troposphereM() {
        return troposphereM;
    }

    /** Shapiro's delay, one way. */
    public double relativityM() {
        return relativityM;
    }

    /** The one-way range that a round trip of this length stands for. */
    public static double oneWayM(double flightTimeS) {
        return flightTimeS * Light.M_PER_S / 2;
    }

    private double slantM() {
        if (troposphere == null) {
            return 0;
        }
        return Quantity.ELEVATION_DEG.allows(elevationDeg) ? troposphere.slantM(azimuthDeg, elevationDeg) : Double.NaN;
    }

    /** The light time to the target, from its place and motion at the firing. It is then met within a micrometre. */
    private double upS() {
        double dxM = target.xM - xM;
        double dyM = target.yM - yM;
        double dzM = target.zM - zM;
        double squareM2 = dxM * dxM + dyM * dyM + dzM * dzM;
        return squareM2 / (Light.M_PER_S * (Math.sqrt(squareM2) - sagnacM()) - target.velocityDot(dxM, dyM, dzM));
    }

    /** What the Earth's turning adds to the way up. */
    private double sagnacM() {
        return RAD_PER_M * (xM * target.yM - yM * target.xM);
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
