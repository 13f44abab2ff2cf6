package org.taud.service.topic;

/** The monotonic time at which something last happened, if it ever has. */
public final class Age {
    private boolean happened;
    private long ns;

    public void mark(long monotonicNs) {
        happened = true;
        ns = monotonicNs;
    }

    public boolean hasHappened() {
        return happened;
    }

    /** Returns the seconds since then, or NaN if it has never happened. */
    public double seconds(Moment now) {
        return happened ? now.secondsSince(ns) : Double.NaN;
    }

    public boolean isWithin(double seconds, Moment now) {
        return happened && now.secondsSince(ns) < seconds;
    }
}
