package org.taud.hal.reading;

/**
 * The time of a pulse on one channel of a counter, in the counter's own time scale. It is kept as two integers, because
 * a double would lose picoseconds within hours.
 */
public final class Timestamp extends Reading {
    public char channel;
    public long seconds;
    public long picoseconds;

    public Timestamp set(Timestamp other) {
        arrivalNs = other.arrivalNs;
        channel = other.channel;
        seconds = other.seconds;
        picoseconds = other.picoseconds;
        return this;
    }
}
