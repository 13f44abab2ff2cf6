package org.taud.hal.reading;

/** The newest that an oscillator has said of itself. */
public final class Telemetry extends Reading {
    /** Of the oscillator to its atoms. */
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

    /** It has just restarted, and lost its correction and its phase. True in one reading only. */
    public boolean wasReset;

    /** It is following a pulse input by itself. */
    public boolean selfSteering;

    /** It has not taken the corrections sent to it. */
    public boolean ignoresSteering;

    public Telemetry set(Telemetry other) {
        arrivalNs = other.arrivalNs;
        lock = other.lock;
        steer = other.steer;
        temperatureC = other.temperatureC;
        wasReset = other.wasReset;
        selfSteering = other.selfSteering;
        ignoresSteering = other.ignoresSteering;
        steerRange = other.steerRange;
        return this;
    }
}
