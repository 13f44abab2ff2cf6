package org.taud.hal.reading;

/**
 * A receiver's report of the quantisation (sawtooth) error of a pulse. The pulse must fall on a tick of the receiver's
 * clock, so it misses the true second slightly.
 */
public final class Sawtooth extends Reading {
    public static final long UNKNOWN_TIME = Long.MIN_VALUE;

    /** A larger error is not plausible, but receivers do send some. The coarsest clock, a LEA-4T's, gives ±21 ns. */
    public static final int MAX_ERROR_NS = 50;

    /** The UTC second that the pulse marks. It is unknown until the receiver has sent GPS time minus UTC. */
    public long unixMs = UNKNOWN_TIME;

    /** How early the pulse is: the true second is the pulse plus this. */
    public double earlyPs = Double.NaN;

    /** False if the receiver says that the pulse is not locked to GNSS time. */
    public boolean locked;

    /** True if the report is about the pulse that has just occurred, and false if it is about the next one. */
    public boolean isOfLastPulse;

    public Sawtooth set(Sawtooth other) {
        arrivalNs = other.arrivalNs;
        unixMs = other.unixMs;
        earlyPs = other.earlyPs;
        locked = other.locked;
        isOfLastPulse = other.isOfLastPulse;
        return this;
    }
}
