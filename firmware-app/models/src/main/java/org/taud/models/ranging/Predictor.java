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
 * Predicts laser shots from one station to one target. {@link #fire} solves a shot, and the other methods describe it;
 * they give NaN before the first. Nothing allocates. Not thread-safe.
 *
 * <p>The light time is taud's own closed form in the Earth-fixed frame. With x the station, X the target at the bounce
 * and ω the Earth's rate of rotation about z, half the round trip is:
 *
 * <pre>
 * range² = |X - x|² (1 + (ω/c)² (x1 X1 + x2 X2)) + s²,    s = ω/c (x1 X2 - x2 X1)
 * </pre>
 *
 * <p>Here 1 and 2 mark the equatorial components, and s is the Sagnac term of one leg. The Shapiro delay is that of the
 * IERS Conventions (2010), eq. 11.17, for the Earth alone.
 */
public final class Predictor {

    private static final long NS_PER_DAY = Utc.S_PER_DAY * 1_000_000_000L;
    private static final double S_PER_M = 1 / Light.M_PER_S;

    /** The Earth turns by this angle while light travels a metre. */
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
     * Creates a predictor with a troposphere.
     *
     * @param ephemeris the target's Earth-fixed positions
     * @param troposphere its site is the station, and each shot uses its weather as last set
     * @param centreOfMassM how much nearer the reflectors are than the point that the ephemeris follows, from 0 to 10 m
     * @throws IllegalArgumentException if that distance is out of range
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

    /**
     * {@return a predictor without a troposphere} Its flight times are short by 15 ns or more.
     *
     * @param ephemeris the target's Earth-fixed positions
     * @param station the telescope's reference point
     * @param centreOfMassM how much nearer the reflectors are than the point that the ephemeris follows, from 0 to 10 m
     * @throws IllegalArgumentException if that distance is out of range
     */
    public static Predictor inVacuum(Ephemeris ephemeris, Site station, double centreOfMassM) {
        return new Predictor(ephemeris, station, null, centreOfMassM);
    }

    /**
     * Solves the shot that leaves the station at a POSIX time.
     *
     * @param unixNs UTC in nanoseconds since 1970, with 86400 s to every day
     * @return this predictor
     * @throws IllegalArgumentException unless the ephemeris covers the time
     */
    public Predictor fire(long unixNs) {
        int mjd = (int) Math.floorDiv(unixNs, NS_PER_DAY) + Utc.UNIX_EPOCH_MJD;
        return fire(mjd, Math.floorMod(unixNs, NS_PER_DAY) / 1e9);
    }

    /**
     * Solves the shot that leaves the station at a time in UTC.
     *
     * @param mjd the modified Julian day
     * @param secondOfDay since 00:00 UTC, and 86400 or more in a leap second
     * @return this predictor
     * @throws IllegalArgumentException unless the ephemeris {@linkplain Ephemeris#covers covers} the time
     */
    public Predictor fire(int mjd, double secondOfDay) {
        if (!ephemeris.covers(mjd, secondOfDay)) {
            throw new IllegalArgumentException("second " + secondOfDay + " of MJD " + mjd
                    + " is outside the ephemeris, which runs from " + ephemeris.start() + " to " + ephemeris.end());
        }
        double firingS = ephemeris.secondsAt(mjd, secondOfDay);
        target.moveTo(firingS);
        target.moveTo(firingS + uplinkS());
        double dxM = target.xM - xM;
        double dyM = target.yM - yM;
        double dzM = target.zM - zM;
        // The station moves along its circle, to second order. Each leg is then the root of a quadratic, and the
        // first-order Sagnac term cancels between the two.
        double sagnacM = sagnacM();
        double stretch = 1 + RAD_PER_M * RAD_PER_M * (target.xM * xM + target.yM * yM);
        rangeM = Math.sqrt((dxM * dxM + dyM * dyM + dzM * dzM) * stretch + sagnacM * sagnacM);
        azimuthDeg = horizon.azimuthDeg(dxM, dyM, dzM);
        elevationDeg = horizon.elevationDeg(dxM, dyM, dzM);
        troposphereM = slantM();
        // This is the Shapiro delay.
        double radiiM = radiusM + length(target.xM, target.yM, target.zM);
        relativityM = 2
                * Earth.GM_M3_PER_S2
                / (Light.M_PER_S * Light.M_PER_S)
                * Math.log((radiiM + rangeM) / (radiiM - rangeM));
        return this;
    }

    /**
     * {@return the round trip to the reflectors in seconds, with the troposphere and the Shapiro delay} With a
     * troposphere it is NaN below 1° of elevation, and until the weather is set.
     */
    public double flightTimeS() {
        return 2 * (rangeM + troposphereM + relativityM - centreOfMassM) * S_PER_M;
    }

    /**
     * {@return the azimuth from north through east, from 0° to 360°} It points to where the target will be when the
     * pulse reaches it, so the point-ahead is included.
     */
    public double azimuthDeg() {
        return azimuthDeg;
    }

    /**
     * {@return the geometric elevation of the same direction, from -90° to 90°} A mount adds the
     * {@linkplain OpticalTroposphere#refraction refraction}.
     */
    public double elevationDeg() {
        return elevationDeg;
    }

    /** {@return half the geometric round trip to the point that the ephemeris follows, in metres} */
    public double rangeM() {
        return rangeM;
    }

    /** {@return the troposphere's one-way delay in metres} It is 0 in vacuum, and NaN where the flight time is. */
    public double troposphereM() {
        return troposphereM;
    }

    /** {@return the one-way Shapiro delay in metres, which is positive} */
    public double relativityM() {
        return relativityM;
    }

    /**
     * {@return the one-way range in metres that a round trip stands for, without any correction}
     *
     * @param flightTimeS the round trip, in seconds
     */
    public static double oneWayM(double flightTimeS) {
        return flightTimeS * Light.M_PER_S / 2;
    }

    private double slantM() {
        if (troposphere == null) {
            return 0;
        }
        return Quantity.ELEVATION_DEG.allows(elevationDeg) ? troposphere.slantM(azimuthDeg, elevationDeg) : Double.NaN;
    }

    /**
     * Returns the light time of the uplink, from the target's position and velocity at the firing. The bounce point is
     * then right to a micrometre.
     */
    private double uplinkS() {
        double dxM = target.xM - xM;
        double dyM = target.yM - yM;
        double dzM = target.zM - zM;
        double squareM2 = dxM * dxM + dyM * dyM + dzM * dzM;
        return squareM2 / (Light.M_PER_S * (Math.sqrt(squareM2) - sagnacM()) - target.velocityDot(dxM, dyM, dzM));
    }

    /** Returns what the Earth's rotation adds to the uplink. */
    private double sagnacM() {
        return RAD_PER_M * (xM * target.yM - yM * target.xM);
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
