package org.taud.models.time;

/**
 * The time scales of orbit files, by their names in SP3. A <em>label</em> is a calendar date and time on one scale,
 * counted as seconds since 1970 with 86400 to every day. As a double, it resolves about 240 ns.
 */
public enum TimeScale {
    /** GPS time, which is 19 s behind TAI. */
    GPS(-19, false),

    /** Galileo time, taken as GPS time. */
    GAL(-19, false),

    /** QZSS time, taken as GPS time. */
    QZS(-19, false),

    /** IRNSS time, taken as GPS time. */
    IRN(-19, false),

    /** BeiDou time, which is 33 s behind TAI. */
    BDT(-33, false),

    /** International Atomic Time. */
    TAI(0, false),

    /** Terrestrial Time, which is 32.184 s ahead of TAI. */
    TT(Epoch.TT_MINUS_TAI_S, false),

    /** Coordinated Universal Time. A leap second has no label of its own. */
    UTC(0, true),

    /** GLONASS time, which is 3 hours ahead of UTC. */
    GLO(3 * 3600, true);

    /** The scale is this far ahead of TAI or, if it has leap seconds, of UTC. */
    private final double aheadS;

    private final boolean hasLeapSeconds;

    TimeScale(double aheadS, boolean hasLeapSeconds) {
        this.aheadS = aheadS;
        this.hasLeapSeconds = hasLeapSeconds;
    }

    /**
     * {@return TAI's label for the same instant, in seconds}
     *
     * @param labelS a label on this scale, in seconds
     */
    public double toTaiS(double labelS) {
        return labelS - aheadS + leapSeconds(labelS - aheadS);
    }

    /**
     * {@return this scale's label for the same instant, in seconds}
     *
     * @param taiS a label in TAI, in seconds
     */
    public double fromTaiS(double taiS) {
        return taiS - leapSeconds(taiS - leapSeconds(taiS)) + aheadS;
    }

    private int leapSeconds(double utcS) {
        return hasLeapSeconds ? LeapSeconds.taiMinusUtcS(Utc.mjdOf((long) Math.floor(utcS * 1000))) : 0;
    }
}
