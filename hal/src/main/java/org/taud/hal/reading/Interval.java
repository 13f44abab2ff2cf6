package org.taud.hal.reading;

/** A counter's time from the start pulse to the stop pulse, as sent: a little below zero may read as nearly 1 s. */
public final class Interval extends Reading {
    public long picoseconds;

    public Interval set(Interval other) {
        arrivalNs = other.arrivalNs;
        picoseconds = other.picoseconds;
        return this;
    }
}
