package org.taud.service.topic;

/** A limit on a rate, with room for a burst. */
public final class Allowance {
    private final double perS;
    private final double burst;
    private double left;
    private long countedNs;

    public Allowance(double perS, double burst) {
        this.perS = perS;
        this.burst = burst;
        left = burst;
    }

    /** Takes one, if there is one. */
    public boolean take(Moment now) {
        left = Math.min(burst, left + Math.max(0, now.secondsSince(countedNs)) * perS);
        countedNs = now.ns();
        if (left < 1) {
            return false;
        }
        left--;
        return true;
    }
}
