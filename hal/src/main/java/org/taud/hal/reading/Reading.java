package org.taud.hal.reading;

/** One report from an instrument. */
public abstract sealed class Reading permits Weather, Fix, Sawtooth, Edge, Timestamp, Interval, Frequency, Telemetry {
    /** When the reading arrived, on the monotonic clock. */
    public long arrivalNs;
}
