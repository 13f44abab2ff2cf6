package org.taud.hal.reading;

/** A reading of a counter that is set to measure frequency. The clock loop does not use it. */
public final class Frequency extends Reading {
    public double hertz;

    public Frequency set(Frequency other) {
        arrivalNs = other.arrivalNs;
        hertz = other.hertz;
        return this;
    }
}
