package org.taud.models.troposphere;

import org.taud.models.Light;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.math.Degrees;

/**
 * The troposphere above one telescope. Set the weather, and then ask for any number of slant delays; neither allocates.
 * Results are NaN until the weather is set. An input outside its {@link Quantity} range throws
 * {@link IllegalArgumentException}. Not thread-safe.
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
     * @param unixMs UTC in milliseconds since 1970. Only Niell's mapping function uses it, for the season
     * @param pressureHpa from 300 to 1100 hPa, reduced to the reference point's height and not to sea level
     * @param temperatureC from -90 to 70 °C
     * @param humidityPct relative to water, from 0 to 105 %
     * @see Air#reducedPressureHpa
     */
    public final void setWeather(long unixMs, double pressureHpa, double temperatureC, double humidityPct) {
        update(
                unixMs,
                Quantity.PRESSURE_HPA.require(pressureHpa),
                Quantity.TEMPERATURE_C.require(temperatureC),
                Quantity.HUMIDITY_PCT.require(humidityPct));
    }

    /** {@return the mapping function in use} */
    public abstract Mapping mapping();

    /** Goes back from given coefficients to the mapping function that needs none. The gradients stay as they are. */
    public abstract void useOwnMapping();

    /**
     * {@return the one-way delay in metres, with the gradients and the bent path's extra length} It is positive, so it
     * is subtracted from a measured range.
     *
     * @param azimuthDeg from north through east, from -360° to 720°
     * @param elevationDeg geometric, from 1° to 90°. The refracted one would shorten the delay by 0.1 m at 10°
     */
    public final double slantM(double azimuthDeg, double elevationDeg) {
        Quantity.AZIMUTH_DEG.require(azimuthDeg);
        Quantity.ELEVATION_DEG.require(elevationDeg);
        return symmetricM(Degrees.sin(elevationDeg)) + gradients.delayM(azimuthDeg, elevationDeg);
    }

    /**
     * {@return the picoseconds that a delay adds to a round trip}
     *
     * @param slantM the one-way delay, in metres
     */
    public static double twoWayPs(double slantM) {
        return 2 * slantM / C_M_PER_PS;
    }

    /** {@return the hydrostatic part of the one-way zenith delay, in metres} */
    public final double zhdM() {
        return zhdM;
    }

    /** {@return the wet, or non-hydrostatic, part of the one-way zenith delay, in metres} */
    public final double zwdM() {
        return zwdM;
    }

    /** {@return the whole one-way zenith delay, in metres} */
    public final double zenithM() {
        return zhdM + zwdM;
    }

    /** {@return the telescope's reference point} */
    public final Site site() {
        return site;
    }

    /** {@return this model's own gradients, which the caller may set} */
    public final Gradients gradients() {
        return gradients;
    }

    /** {@return this model's own refraction, which follows the weather as it is set} */
    public final Refraction refraction() {
        return refraction;
    }

    abstract void update(long unixMs, double pressureHpa, double temperatureC, double humidityPct);

    abstract double symmetricM(double sinElevation);
}
