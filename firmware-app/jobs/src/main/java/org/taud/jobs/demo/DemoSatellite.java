package org.taud.jobs.demo;

import java.time.Instant;
import java.util.OptionalDouble;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.CpfWriter;
import org.taud.models.geodesy.Earth;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Utc;

/** A made-up satellite in an orbit like LAGEOS's, which rises over the station and passes almost overhead. */
final class DemoSatellite {
    static final String NAME = "demosat";

    private static final double RADIUS_M = 12_270_000;
    private static final double RATE_RAD_PER_S = Math.sqrt(Earth.GM_M3_PER_S2 / Math.pow(RADIUS_M, 3));
    private static final double HIGHEST_AFTER_S = 1200;
    private static final double PASSES_WEST_BY_DEG = 6;
    private static final int STEP_S = 300;
    private static final int STEPS_BEFORE = 12;
    private static final int STEPS = 7 * Utc.S_PER_DAY / STEP_S;

    private DemoSatellite() {}

    /** Returns a week of a circular polar orbit, as a CPF. */
    static String prediction(Site station, Instant now) {
        long startS = (now.getEpochSecond() / STEP_S - STEPS_BEFORE) * STEP_S;
        double[] xyzM = new double[3 * (STEPS + 1)];
        for (int i = 0; i <= STEPS; i++) {
            double sinceHighestS = (double) (startS + (long) i * STEP_S - now.getEpochSecond()) - HIGHEST_AFTER_S;
            double alongOrbit = Math.toRadians(station.latitudeDeg()) + RATE_RAD_PER_S * sinceHighestS;
            double longitude =
                    Math.toRadians(station.longitudeDeg() - PASSES_WEST_BY_DEG) - Earth.RATE_RAD_PER_S * sinceHighestS;
            xyzM[3 * i] = RADIUS_M * Math.cos(alongOrbit) * Math.cos(longitude);
            xyzM[3 * i + 1] = RADIUS_M * Math.cos(alongOrbit) * Math.sin(longitude);
            xyzM[3 * i + 2] = RADIUS_M * Math.sin(alongOrbit);
        }
        Utc start = Utc.of(Instant.ofEpochSecond(startS));
        Utc end = start.plusNanos((long) STEPS * STEP_S * 1_000_000_000);
        return CpfWriter.write(
                new Cpf.Header(NAME, 9_999_901, Utc.of(now), 101, start, end, OptionalDouble.of(0.251), false), xyzM);
    }
}
