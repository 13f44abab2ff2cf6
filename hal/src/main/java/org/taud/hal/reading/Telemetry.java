package org.taud.hal.reading;

/** The latest status that an oscillator has reported. */
public final class Telemetry extends Reading {
    /** Whether the oscillator is locked to its atomic resonance or, if it is disciplined, to GNSS. */
    public enum Lock {
        LOCKED,
        UNLOCKED,
        UNKNOWN
    }

    public Lock lock = Lock.UNKNOWN;

    /** The fractional frequency correction in force, as read back. */
    public double steer = Double.NaN;

    /** The largest correction that the oscillator accepts, in either direction. */
    public double steerRange = Double.NaN;

    public double temperatureC = Double.NaN;

    /** The offset between its pulse and its reference, as the oscillator measures it and with the maker's sign. */
    public double reportedOffsetNs = Double.NaN;

    /** How long it has been without its reference. */
    public double holdoverS = Double.NaN;

    /** The tuning voltage, in per cent of its range. */
    public double controlPct = Double.NaN;

    public boolean hasAlarm;

    /** Whether it has just restarted, and so lost its correction and its phase. This is true in one reading only. */
    public boolean wasReset;

    /** Whether it steers itself to a pulse input. */
    public boolean selfSteering;

    /** Whether it has failed to apply the corrections that were sent to it. */
    public boolean ignoresSteering;

    public Telemetry set(Telemetry other) {
        arrivalNs = other.arrivalNs;
        lock = other.lock;
        reportedOffsetNs = other.reportedOffsetNs;
        holdoverS = other.holdoverS;
        controlPct = other.controlPct;
        hasAlarm = other.hasAlarm;
        steer = other.steer;
        temperatureC = other.temperatureC;
        wasReset = other.wasReset;
        selfSteering = other.selfSteering;
        ignoresSteering = other.ignoresSteering;
        steerRange = other.steerRange;
        return this;
    }
}
