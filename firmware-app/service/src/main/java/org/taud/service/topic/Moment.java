package org.taud.service.topic;

/** The time of one turn of the station loop. Ages use the monotonic clock, because the system's date can jump. */
public final class Moment {
    private long ns;
    private long unixMs;

    public Moment set(long monotonicNs, long systemUnixMs) {
        ns = monotonicNs;
        unixMs = systemUnixMs;
        return this;
    }

    public long ns() {
        return ns;
    }

    public long unixMs() {
        return unixMs;
    }

    public double secondsSince(long monotonicNs) {
        return (ns - monotonicNs) / 1e9;
    }

    /** Converts a monotonic time to a date, by the system's date as it is now. */
    public long unixMsAt(long monotonicNs) {
        return unixMs - (ns - monotonicNs) / 1_000_000;
    }
}
