package org.taud.hal.reading;

/** A receiver's notice of a pulse, which must fall on a tick of its own clock and so misses the second. */
public final class Sawtooth extends Reading {
    public static final long UNKNOWN_TIME = Long.MIN_VALUE;

    /** The UTC second that the pulse marks. Unknown until the receiver has told GPS time minus UTC. */
    public long unixMs = UNKNOWN_TIME;

    /** How early the pulse is: the true second is the pulse plus this. */
    public double earlyPs = Double.NaN;

    /** False if the receiver says that the pulse is not tied to the satellites' time. */
    public boolean locked;

    /** Whether it is of the pulse that has just gone, and not of the next. */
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
