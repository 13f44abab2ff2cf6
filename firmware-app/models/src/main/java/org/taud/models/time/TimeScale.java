package org.taud.models.time;

/**
 * The scales that orbits are labelled in, by their names in SP3. A label is a calendar date and time, counted as seconds
 * since 1970 with 86400 to every day.
 */
public enum TimeScale {
    GPS(-19, false),
    GAL(-19, false),
    QZS(-19, false),
    IRN(-19, false),
    BDT(-33, false),
    TAI(0, false),
    TT(Epoch.TT_MINUS_TAI_S, false),
    UTC(0, true),
    GLO(3 * 3600, true);

    /** Of TAI or, if it has leap seconds, of UTC. */
    private final double aheadS;

    private final boolean hasLeapSeconds;

    TimeScale(double aheadS, boolean hasLeapSeconds) {
        this.aheadS = aheadS;
        this.hasLeapSeconds = hasLeapSeconds;
    }

    /** TAI's label for the same instant. */
    public double toTaiS(double labelS) {
        return labelS - aheadS + leapSeconds(labelS - aheadS);
    }

    public double fromTaiS(double taiS) {
        return taiS - leapSeconds(taiS - leapSeconds(taiS)) + aheadS;
    }

    private int leapSeconds(double utcS) {
        return hasLeapSeconds ? LeapSeconds.taiMinusUtcS(Utc.mjdOf((long) Math.floor(utcS * 1000))) : 0;
    }
}
