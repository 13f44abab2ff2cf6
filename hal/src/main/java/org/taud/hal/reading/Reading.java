package org.taud.hal.reading;

/** One report from an instrument. */
public abstract sealed class Reading permits Weather, Fix, Sawtooth, Edge, Timestamp, Interval, Frequency, Telemetry {
    /** On the monotonic clock. */
    public long arrivalNs;
}
