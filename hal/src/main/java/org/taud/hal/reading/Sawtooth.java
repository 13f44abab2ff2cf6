package org.taud.hal.reading;

/** A receiver's notice of its next pulse, which must fall on a tick of its own clock and so misses the second. */
public final class Sawtooth extends Reading {
    public static final long UNKNOWN_TIME = Long.MIN_VALUE;

    /** The UTC second that the pulse will mark. Unknown until the receiver has told GPS time minus UTC. */
    public long unixMs = UNKNOWN_TIME;

    /** How early the pulse will be: the true second is the pulse plus this. */
    public double earlyPs = Double.NaN;

    /** False if the receiver says that the pulse is not tied to the satellites' time. */
    public boolean locked;

    public Sawtooth set(Sawtooth other) {
        arrivalNs = other.arrivalNs;
        unixMs = other.unixMs;
        earlyPs = other.earlyPs;
        locked = other.locked;
        return this;
    }
}
