package org.taud.hal.reading;

import org.taud.models.time.Gregorian;

/** A receiver's solution for one epoch. Its arrival time is that of the epoch's first message, soon after the pulse. */
public final class Fix extends Reading {
    /** Marks an unknown value in the integer fields. */
    public static final int UNKNOWN = Integer.MIN_VALUE;

    /** The receiver's own status of its solution. Position and velocity are known only if it is valid. */
    public enum Status {
        VALID,
        INVALID,
        UNSTATED
    }

    public Status status = Status.UNSTATED;

    /** The UTC date as sent, in days since 1970. */
    public int epochDay = UNKNOWN;

    /** The UTC time of day. It is 86 400 000 or more during a leap second. */
    public int msOfDay = UNKNOWN;

    public int satellites = UNKNOWN;

    /** GPS time minus UTC. */
    public int leapSeconds = UNKNOWN;

    /** Whether the receiver does not know GPS time minus UTC yet, as after a cold start. The time is then unknown. */
    public boolean lacksUtc;

    public double latitudeDeg = Double.NaN;
    public double longitudeDeg = Double.NaN;

    /** The height above the ellipsoid. */
    public double heightM = Double.NaN;

    // The velocity in the Earth-fixed frame.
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
