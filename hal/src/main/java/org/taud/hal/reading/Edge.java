package org.taud.hal.reading;

/** A pulse, with a time stamp from the computer's clock. */
public final class Edge extends Reading {
    public long unixS;
    public int nanos;

    /** The number of the pulse. It wraps around on overflow. */
    public int sequence;

    /** The computer's clock minus the time of the pulse, between -0.5 s and +0.5 s. */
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
