package org.taud.models.analysis;

/** A housekeeping quantity, such as a voltage or a temperature. */
public interface Sensor {
    String name();

    /** Between two TAI labels. NaN where it was not recorded. */
    double mean(double fromS, double toS);
}
