package org.taud.hal.reading;

/**
 * A counter's time interval from the start pulse to the stop pulse, as the counter sent it. A slightly negative
 * interval may read as nearly 1 s.
 */
public final class Interval extends Reading {
    public static final String TOO_LONG = "the two pulses are seconds apart";

    public long picoseconds;

    /** Sets the interval. Returns false if it is 2 s or more, which is the fault {@link #TOO_LONG}. */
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
