package org.taud.hal.reading;

/** The newest that an oscillator has said of itself. */
public final class Telemetry extends Reading {
    /** Of the oscillator to its atoms or, if it is disciplined, to the satellites. */
    public enum Lock {
        LOCKED,
        UNLOCKED,
        UNKNOWN
    }

    public Lock lock = Lock.UNKNOWN;

    /** The fractional frequency correction in force, as read back. */
    public double steer = Double.NaN;

    /** The largest correction that it takes, either way. */
    public double steerRange = Double.NaN;

    public double temperatureC = Double.NaN;

    /** Between its pulse and its reference, by its own measurement and with its maker's sign. */
    public double reportedOffsetNs = Double.NaN;

    /** How long it has been without its reference. */
    public double holdoverS = Double.NaN;

    /** Its tuning voltage, as a share of the range. */
    public double controlPct = Double.NaN;

    public boolean hasAlarm;

    /** It has just restarted, and lost its correction and its phase. True in one reading only. */
    public boolean wasReset;

    /** It is following a pulse input by itself. */
    public boolean selfSteering;

    /** It has not taken the corrections sent to it. */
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
