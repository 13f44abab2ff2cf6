package org.taud.models;

import java.util.Locale;

/** An input of the models, with the range in which it can be real. A value outside is usually in another unit. */
public enum Quantity {
    LATITUDE_DEG(-90, 90),
    LONGITUDE_DEG(-180, 360),
    /** Of a site on the ground, above the ellipsoid. */
    HEIGHT_M(-500, 9000),
    /** Above the ellipsoid. */
    GEOID_HEIGHT_M(-120, 120),
    PRESSURE_HPA(300, 1100),
    TEMPERATURE_C(-90, 70),
    /** Sensors read a little over 100 in fog. */
    HUMIDITY_PCT(0, 105),
    /** The span of Ciddor's dispersion formula. */
    WAVELENGTH_NM(300, 1690),
    AZIMUTH_DEG(-360, 720),
    /** Lower still, Niell's height correction diverges. */
    ELEVATION_DEG(1, 90),
    A1(0.0005, 0.003),
    A2(0.001, 0.01),
    A3(0.01, 0.2),
    GRADIENT_MM(-20, 20),
    /** The hydrostatic a of a Vienna mapping function. */
    AH(0.0008, 0.002),
    /** Its wet a, which in very dry air is fitted to almost nothing and strays far. */
    AW(0, 0.005),
    ZHD_M(0.6, 2.6),
    ZWD_M(0, 1),
    /** From a target's centre of mass to its reflectors. */
    CENTRE_OF_MASS_M(0, 10),
    ALLAN_DEVIATION(1e-20, 1e-4),
    DRIFT_PER_DAY(0, 1e-4),
    /** Of a fractional frequency correction, or of its change in a second. */
    STEER_LIMIT(1e-18, 1e-3),
    TIME_CONSTANT_S(1, 1e6),
    /** Of a time reference, rms. */
    WANDER_NS(0, 1e6);

    private final double min;
    private final double max;

    Quantity(double min, double max) {
        this.min = min;
        this.max = max;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    /** False for NaN. */
    public boolean allows(double value) {
        return value >= min && value <= max;
    }

    /** Returns the value, or throws {@link IllegalArgumentException} if it is out of range. */
    public double require(double value) {
        if (!allows(value)) {
            throw new IllegalArgumentException(
                    name().toLowerCase(Locale.ROOT) + " is " + value + ": expected " + min + " to " + max);
        }
        return value;
    }
}
