package org.taud.service.topic;

/** Limits a rate and allows a burst, by the token bucket algorithm. */
public final class RateLimiter {
    private final double perS;
    private final double burst;
    private double tokens;
    private long refilledNs;

    public RateLimiter(double perS, double burst) {
        this.perS = perS;
        this.burst = burst;
        tokens = burst;
    }

    /** Uses up one token. Returns false if there is none. */
    public boolean tryAcquire(Moment now) {
        tokens = Math.min(burst, tokens + Math.max(0, now.secondsSince(refilledNs)) * perS);
        refilledNs = now.ns();
        if (tokens < 1) {
            return false;
        }
        tokens--;
        return true;
    }
}
