package org.taud.hal.reading;

/** A counter's time from the start pulse to the stop pulse, as sent: a little below zero may read as nearly 1 s. */
public final class Interval extends Reading {
    public static final String TOO_LONG = "the two pulses are seconds apart";

    public long picoseconds;

    /** Returns false if it is {@link #TOO_LONG}. */
    public boolean measure(double seconds) {
        picoseconds = Math.round(seconds * 1e12);
        return Math.abs(seconds) < 2;
    }

    public Interval set(Interval other) {
        arrivalNs = other.arrivalNs;
        picoseconds = other.picoseconds;
        return this;
    }
}
