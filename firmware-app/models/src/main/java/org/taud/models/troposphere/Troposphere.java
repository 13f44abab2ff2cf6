package org.taud.models.troposphere;

import org.taud.models.Light;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.math.Degrees;

/**
 * The troposphere above one telescope. Give it the weather, then ask for any number of slants: neither allocates.
 * Results are NaN until the weather is set, and an input outside its {@link Quantity} range throws {@link
 * IllegalArgumentException}. Not thread-safe.
 */
public abstract sealed class Troposphere permits OpticalTroposphere, RadioTroposphere {

    private static final double C_M_PER_PS = Light.M_PER_S * 1e-12;

    private final Site site;
    private final Gradients gradients = new Gradients();
    private final Refraction refraction = new Refraction();

    double zhdM = Double.NaN;
    double zwdM = Double.NaN;

    Troposphere(Site site) {
        this.site = site;
    }

    /**
     * Sets the weather at the telescope's reference point.
     *
     * @param unixMs gives the season, which only the radio mapping function uses
     * @see Air#reducedPressureHpa
     */
    public final void setWeather(long unixMs, double pressureHpa, double temperatureC, double humidityPct) {
        update(
                unixMs,
                Quantity.PRESSURE_HPA.require(pressureHpa),
                Quantity.TEMPERATURE_C.require(temperatureC),
                Quantity.HUMIDITY_PCT.require(humidityPct));
    }

    /** The function in use. */
    public abstract Mapping mapping();

    /** Goes back from given coefficients to the function that needs none. Gradients stay as they are. */
    public abstract void useOwnMapping();

    /**
     * The one-way delay, the bent path's extra length included.
     *
     * @param azimuthDeg from north through east
     * @param elevationDeg geometric: the refracted one would shorten the delay by 0.1 m at 10°
     */
    public final double slantM(double azimuthDeg, double elevationDeg) {
        Quantity.AZIMUTH_DEG.require(azimuthDeg);
        Quantity.ELEVATION_DEG.require(elevationDeg);
        return symmetricM(Degrees.sin(elevationDeg)) + gradients.delayM(azimuthDeg, elevationDeg);
    }

    /** What a one-way delay adds to a round trip. */
    public static double twoWayPs(double slantM) {
        return 2 * slantM / C_M_PER_PS;
    }

    /** The hydrostatic part of the zenith delay. */
    public final double zhdM() {
        return zhdM;
    }

    /** The wet, or non-hydrostatic, part of the zenith delay. */
    public final double zwdM() {
        return zwdM;
    }

    public final double zenithM() {
        return zhdM + zwdM;
    }

    public final Site site() {
        return site;
    }

    public final Gradients gradients() {
        return gradients;
    }

    public final Refraction refraction() {
        return refraction;
    }

    abstract void update(long unixMs, double pressureHpa, double temperatureC, double humidityPct);

    abstract double symmetricM(double sinElevation);
}
