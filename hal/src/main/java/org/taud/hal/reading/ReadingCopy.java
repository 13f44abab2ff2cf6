package org.taud.hal.reading;

/** Holds a copy of one reading of any kind, without allocating. */
public final class ReadingCopy {
    private final Weather weather = new Weather();
    private final Fix fix = new Fix();
    private final Sawtooth sawtooth = new Sawtooth();
    private final Edge edge = new Edge();
    private final Timestamp timestamp = new Timestamp();
    private final Interval interval = new Interval();
    private final Frequency frequency = new Frequency();
    private final Telemetry telemetry = new Telemetry();
    private Reading held = weather;

    /** Copies the reading, and returns the copy. */
    public Reading hold(Reading reading) {
        if (reading instanceof Weather other) {
            held = weather.set(other);
        } else if (reading instanceof Fix other) {
            held = fix.set(other);
        } else if (reading instanceof Sawtooth other) {
            held = sawtooth.set(other);
        } else if (reading instanceof Edge other) {
            held = edge.set(other);
        } else if (reading instanceof Timestamp other) {
            held = timestamp.set(other);
        } else if (reading instanceof Interval other) {
            held = interval.set(other);
        } else if (reading instanceof Frequency other) {
            held = frequency.set(other);
        } else {
            held = telemetry.set((Telemetry) reading);
        }
        return held;
    }

    public Reading get() {
        return held;
    }
}
