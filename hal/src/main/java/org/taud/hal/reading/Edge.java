package org.taud.hal.reading;

/** A pulse, as the computer's own clock saw it. */
public final class Edge extends Reading {
    public long unixS;
    public int nanos;

    /** Counts the pulses, and wraps. */
    public int sequence;

    /** The computer's clock minus the pulse's second, within half a second. */
    public long offsetNs() {
        return nanos < 500_000_000 ? nanos : nanos - 1_000_000_000L;
    }

    public Edge set(Edge other) {
        arrivalNs = other.arrivalNs;
        unixS = other.unixS;
        nanos = other.nanos;
        sequence = other.sequence;
        return this;
    }
}
