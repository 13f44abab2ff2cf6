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
 * The state of a simulated receiver in one second.
 *
 * @param knowsUtc false after a cold start, until the satellites have sent GPS time minus UTC
 */
record ReceiverState(World world, long unixS, boolean hasFix, boolean knowsUtc) {
    static final int SATELLITES = 11;

    int leapSeconds() {
        return LeapSeconds.gpsMinusUtcS(Utc.mjdOf(unixS * 1000));
    }

    /**
     * The time that the receiver reports. Until it knows UTC, it uses its firmware's outdated count of leap seconds.
     */
    LocalDateTime utc() {
        return LocalDateTime.ofEpochSecond(unixS + (knowsUtc ? 0 : 2), 0, ZoneOffset.UTC);
    }

    int towMs() {
        return (int) (gpsMs() % GpsTime.MS_PER_WEEK);
    }

    short week() {
        return (short) (gpsMs() / GpsTime.MS_PER_WEEK);
    }

    ReceiverState next() {
        return new ReceiverState(world, unixS + 1, hasFix, knowsUtc);
    }

    int earlyPs() {
        return world.sawtoothPs(unixS);
    }

    /** The Earth-fixed position and velocity. */
    OrbitState state() {
        Site site = world.site();
        return world.orbitAt(unixS * 1000)
                .orElseGet(() -> new OrbitState().set(site.xM(), site.yM(), site.zM(), 0, 0, 0));
    }

    private long gpsMs() {
        return (unixS + leapSeconds()) * 1000 - GpsTime.EPOCH_UNIX_MS;
    }
}
