package org.taud.hal.gnss;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.taud.hal.simulation.World;
import org.taud.models.geodesy.Site;
import org.taud.models.orbit.OrbitState;
import org.taud.models.time.GpsTime;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;

/**
 * What a simulated receiver knows in one second.
 *
 * @param knowsUtc false after a cold start, until the satellites have told GPS time minus UTC
 */
record Second(World world, long unixS, boolean hasFix, boolean knowsUtc) {
    static final int SATELLITES = 11;

    int leapSeconds() {
        return LeapSeconds.gpsMinusUtcS(Utc.mjdOf(unixS * 1000));
    }

    /** Until it knows better, it has the count that its firmware was built with. */
    LocalDateTime utc() {
        return LocalDateTime.ofEpochSecond(unixS + (knowsUtc ? 0 : 2), 0, ZoneOffset.UTC);
    }

    int towMs() {
        return (int) (gpsMs() % GpsTime.MS_PER_WEEK);
    }

    short week() {
        return (short) (gpsMs() / GpsTime.MS_PER_WEEK);
    }

    Second next() {
        return new Second(world, unixS + 1, hasFix, knowsUtc);
    }

    int earlyPs() {
        return world.sawtoothPs(unixS);
    }

    /** Earth-fixed. */
    OrbitState state() {
        Site site = world.site();
        return world.orbitAt(unixS * 1000)
                .orElseGet(() -> new OrbitState().set(site.xM(), site.yM(), site.zM(), 0, 0, 0));
    }

    private long gpsMs() {
        return (unixS + leapSeconds()) * 1000 - GpsTime.EPOCH_UNIX_MS;
    }
}
