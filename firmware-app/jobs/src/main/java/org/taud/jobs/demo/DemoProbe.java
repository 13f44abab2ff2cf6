package org.taud.jobs.demo;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taud.models.geodesy.Earth;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;

/** A made-up spacecraft as far away as the Moon, which is so far north that it does not set for days. */
final class DemoProbe {
    static final String NAME = "demoprobe";

    private static final double RADIUS_KM = 400_000;
    private static final double RATE_RAD_PER_S = Math.sqrt(Earth.GM_M3_PER_S2 / Math.pow(1000 * RADIUS_KM, 3));
    private static final double FIRST_DECLINATION_DEG = 60;
    private static final int STEP_S = 3600;
    private static final int STEPS_BEFORE = 4;
    private static final int DAYS = 7;

    private DemoProbe() {}

    /** Returns a week of a circular polar orbit, as an OEM. */
    static String orbit(Instant now) {
        var text = new StringBuilder("""
                CCSDS_OEM_VERS = 2.0
                META_START
                OBJECT_NAME = %s
                CENTER_NAME = EARTH
                REF_FRAME = GCRF
                TIME_SYSTEM = TAI
                META_STOP
                """.formatted(NAME));
        for (long seconds = -STEPS_BEFORE * STEP_S; seconds <= DAYS * Utc.S_PER_DAY; seconds += STEP_S) {
            double angle = Math.toRadians(FIRST_DECLINATION_DEG) + RATE_RAD_PER_S * seconds;
            double xKm = RADIUS_KM * Math.cos(angle);
            double zKm = RADIUS_KM * Math.sin(angle);
            text.append(String.format(
                    Locale.ROOT,
                    "%s %s 0 %s %s 0 %s\n",
                    Instant.ofEpochSecond(now.getEpochSecond() + seconds),
                    xKm,
                    zKm,
                    -RATE_RAD_PER_S * zKm,
                    RATE_RAD_PER_S * xKm));
        }
        return text.toString();
    }

    /** Returns the same week of Earth orientation as finals2000A, with a pole that stands still and a steady day. */
    static String earthOrientation(Instant now) {
        int today = Utc.of(now).mjd();
        return IntStream.rangeClosed(today - 2, today + DAYS)
                .mapToObj(mjd -> String.format(
                        Locale.ROOT,
                        "%ty%<tm%<td %d.00 I %9.6f%19.6f%12s%10.7f\n",
                        LocalDate.ofEpochDay(mjd - Utc.UNIX_EPOCH_MJD),
                        mjd,
                        0.0,
                        0.0,
                        "I",
                        (double) (LeapSeconds.taiMinusUtcS(mjd) - LeapSeconds.taiMinusUtcS(today))))
                .collect(Collectors.joining());
    }
}
