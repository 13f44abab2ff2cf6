package org.taud.models;

import java.util.Locale;

/** An input of the models, with its valid range. A value outside the range is usually one in another unit. */
public enum Quantity {
    /** Geodetic latitude, from -90° to 90°. */
    LATITUDE_DEG(-90, 90),

    /** East longitude, from -180° to 360°. */
    LONGITUDE_DEG(-180, 360),

    /** The height of a site on the ground above the ellipsoid, from -500 to 9000 m. */
    HEIGHT_M(-500, 9000),

    /** The height of the geoid above the ellipsoid, from -120 to 120 m. */
    GEOID_HEIGHT_M(-120, 120),

    /** Air pressure at a site, from 300 to 1100 hPa. */
    PRESSURE_HPA(300, 1100),

    /** Air temperature at a site, from -90 to 70 °C. */
    TEMPERATURE_C(-90, 70),

    /** Relative humidity over water, from 0 to 105 %. Sensors read a little over 100 % in fog. */
    HUMIDITY_PCT(0, 105),

    /** An optical wavelength, from 300 to 1690 nm, which is the span of Ciddor's dispersion formula. */
    WAVELENGTH_NM(300, 1690),

    /** Azimuth from north through east, from -360° to 720°. */
    AZIMUTH_DEG(-360, 720),

    /** Geometric elevation, from 1° to 90°. Below that, Niell's height correction diverges. */
    ELEVATION_DEG(1, 90),

    /** The first coefficient of an optical mapping function, from 0.0005 to 0.003. */
    A1(0.0005, 0.003),

    /** The second coefficient of an optical mapping function, from 0.001 to 0.01. */
    A2(0.001, 0.01),

    /** The third coefficient of an optical mapping function, from 0.01 to 0.2. */
    A3(0.01, 0.2),

    /** A horizontal gradient of the troposphere's delay, from -20 to 20 mm. */
    GRADIENT_MM(-20, 20),

    /** The hydrostatic coefficient a of a Vienna mapping function, from 0.0008 to 0.002. */
    AH(0.0008, 0.002),

    /** The wet coefficient a of a Vienna mapping function, from 0 to 0.005. In very dry air it is poorly determined. */
    AW(0, 0.005),

    /** The zenith hydrostatic delay, from 0.6 to 2.6 m. */
    ZHD_M(0.6, 2.6),

    /** The zenith wet delay, from 0 to 1 m. */
    ZWD_M(0, 1),

    /** The distance from a target's centre of mass to its reflectors, from 0 to 10 m. */
    CENTRE_OF_MASS_M(0, 10),

    /** An Allan deviation, from 1e-20 to 1e-4. */
    ALLAN_DEVIATION(1e-20, 1e-4),

    /** The size of a clock's change of fractional frequency in a day, from 0 to 1e-4. */
    DRIFT_PER_DAY(0, 1e-4),

    /** A limit on a fractional frequency correction, or on its change in a second, from 1e-18 to 1e-3. */
    STEER_LIMIT(1e-18, 1e-3),

    /** A time constant, from 1 to 1e6 s. */
    TIME_CONSTANT_S(1, 1e6),

    /** The wander of a time reference, from 0 to 1e6 ns rms. */
    WANDER_NS(0, 1e6);

    private final double min;
    private final double max;

    Quantity(double min, double max) {
        this.min = min;
        this.max = max;
    }

    /** {@return the smallest valid value, in the quantity's unit} */
    public double min() {
        return min;
    }

    /** {@return the largest valid value, in the quantity's unit} */
    public double max() {
        return max;
    }

    /**
     * {@return whether the value is in the range, ends included} NaN is not.
     *
     * @param value in the quantity's unit
     */
    public boolean allows(double value) {
        return value >= min && value <= max;
    }

    /**
     * {@return the value, once it is checked}
     *
     * @param value in the quantity's unit
     * @throws IllegalArgumentException if it is NaN or out of range
     */
    public double require(double value) {
        if (!allows(value)) {
            throw new IllegalArgumentException(
                    name().toLowerCase(Locale.ROOT) + " is " + value + ": expected " + min + " to " + max);
        }
        return value;
    }
}
