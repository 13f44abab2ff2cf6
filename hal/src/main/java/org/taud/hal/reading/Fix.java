package org.taud.hal.reading;

import org.taud.models.time.Gregorian;

/** All that a receiver said about one epoch. It arrived when its first message did, soon after the pulse. */
public final class Fix extends Reading {
    /** For the whole-number fields. */
    public static final int UNKNOWN = Integer.MIN_VALUE;

    /** What the receiver says of its own solution. Position and velocity are known only if it is valid. */
    public enum Status {
        VALID,
        INVALID,
        UNSTATED
    }

    public Status status = Status.UNSTATED;

    /** The UTC date as sent, in days since 1970. */
    public int epochDay = UNKNOWN;

    /** From 86 400 000 in a leap second. */
    public int msOfDay = UNKNOWN;

    public int satellites = UNKNOWN;

    /** GPS time minus UTC. */
    public int leapSeconds = UNKNOWN;

    /** The receiver says that it does not know that yet, as after a cold start. The time is then unknown too. */
    public boolean lacksUtc;

    public double latitudeDeg = Double.NaN;
    public double longitudeDeg = Double.NaN;

    /** Above the ellipsoid. */
    public double heightM = Double.NaN;

    // Earth-fixed.
    public double vxMPerS = Double.NaN;
    public double vyMPerS = Double.NaN;
    public double vzMPerS = Double.NaN;

    public boolean hasTime() {
        return epochDay != UNKNOWN && msOfDay != UNKNOWN;
    }

    public long unixMs() {
        return epochDay * Gregorian.MS_PER_DAY + msOfDay;
    }

    public Fix set(Fix other) {
        arrivalNs = other.arrivalNs;
        status = other.status;
        epochDay = other.epochDay;
        msOfDay = other.msOfDay;
        satellites = other.satellites;
        leapSeconds = other.leapSeconds;
        lacksUtc = other.lacksUtc;
        latitudeDeg = other.latitudeDeg;
        longitudeDeg = other.longitudeDeg;
        heightM = other.heightM;
        vxMPerS = other.vxMPerS;
        vyMPerS = other.vyMPerS;
        vzMPerS = other.vzMPerS;
        return this;
    }
}
