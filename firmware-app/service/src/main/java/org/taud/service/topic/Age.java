package org.taud.service.topic;

/** When something last happened, if it ever has. */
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

    /** NaN if it never has. */
    public double seconds(Moment now) {
        return happened ? now.secondsSince(ns) : Double.NaN;
    }

    public boolean isWithin(double seconds, Moment now) {
        return happened && now.secondsSince(ns) < seconds;
    }
}
