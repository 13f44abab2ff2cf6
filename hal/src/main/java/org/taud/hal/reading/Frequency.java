package org.taud.hal.reading;

/** From a counter that is set to measure frequency. The clock has no use for it. */
public final class Frequency extends Reading {
    public double hertz;

    public Frequency set(Frequency other) {
        arrivalNs = other.arrivalNs;
        hertz = other.hertz;
        return this;
    }
}
