package org.taud.models.analysis;

/** A housekeeping quantity, such as a voltage or a temperature. */
public interface Sensor {
    /** {@return the name by which results refer to it} */
    String name();

    /**
     * {@return the mean over an interval in the sensor's own unit, or NaN where it was not recorded}
     *
     * @param fromS the interval's start, as a TAI label in seconds
     * @param toS its end, which is later
     */
    double mean(double fromS, double toS);
}
