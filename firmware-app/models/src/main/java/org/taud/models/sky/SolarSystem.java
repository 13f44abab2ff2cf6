package org.taud.models.sky;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jastronomy.jsofa.JSOFA;
import org.jastronomy.jsofa.JSOFAIllegalParameter;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;

/**
 * The barycentric motions of the Earth, Sun, Moon and planets. A body comes from its table if it has one, and otherwise
 * from the series of the SOFA routines Epv00, Moon98 and Plan94. Not thread-safe.
 */
public final class SolarSystem {
    /** The largest distance in metres between the series' Earth and JPL's, from 1900 to 2100. */
    public static final double ANALYTIC_EARTH_ERROR_M = 12e3;

    private static final List<Body> BODIES = List.of(Body.values());
    private static final int JUPITER_NUMBER = 5;
    private static final int SATURN_NUMBER = 6;

    /** A cubic between nodes this close errs by under a centimetre for the Earth. */
    private static final int NODE_EVERY_S = 3600;

    private final Map<Body, Trajectory> tables;
    private final InterpolatedSeries series = new InterpolatedSeries(NODE_EVERY_S, SolarSystem::series);

    /**
     * Creates the ephemeris.
     *
     * @param tables barycentric trajectories in TDB, for any of the bodies or for none
     */
    public SolarSystem(Map<Body, Trajectory> tables) {
        this.tables = Map.copyOf(tables);
    }

    /** {@return whether the Earth comes from the series, and not from a table} */
    public boolean hasAnalyticEarth() {
        return !tables.containsKey(Body.EARTH);
    }

    /**
     * {@return the body's position and velocity in the BCRS, in metres and m/s}
     *
     * @param body any of the bodies
     * @param tdb the time in TDB
     * @throws NotCoveredException if the time is outside a table that is needed or, for the series, outside 1900 to
     *     2100
     */
    public Motion at(Body body, Epoch tdb) {
        Trajectory table = tables.get(body);
        if (table != null) {
            return table.at(tdb);
        }
        double[] all = series.at(tdb);
        int at = 6 * BODIES.indexOf(body);
        var motion = new Motion(
                new Vector3D(all[at], all[at + 1], all[at + 2]), new Vector3D(all[at + 3], all[at + 4], all[at + 5]));
        return switch (body) {
            case EARTH, SUN -> motion;
            case MOON -> at(Body.EARTH, tdb).plus(motion);
            case JUPITER, SATURN -> at(Body.SUN, tdb).plus(motion);
        };
    }

    /** Returns six numbers for each body. The Moon's are relative to the Earth, and the planets' to the Sun. */
    private static double[] series(Epoch tdb) {
        var heliocentric = new double[2][3];
        var barycentric = new double[2][3];
        if (JSOFA.jauEpv00(tdb.julianDay(), tdb.fractionOfDay(), heliocentric, barycentric) != 0) {
            throw new NotCoveredException("the time is outside the analytic ephemeris, which covers 1900 to 2100");
        }
        return BODIES.stream()
                .map(body -> switch (body) {
                    case EARTH -> inSi(barycentric);
                    case SUN -> inSi(barycentric).minus(inSi(heliocentric));
                    case MOON -> inSi(JSOFA.jauMoon98(tdb.julianDay(), tdb.fractionOfDay()));
                    case JUPITER -> planet(JUPITER_NUMBER, tdb);
                    case SATURN -> planet(SATURN_NUMBER, tdb);
                })
                .flatMap(motion -> Stream.of(motion.positionM(), motion.velocityMPerS()))
                .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
                .toArray();
    }

    private static Motion planet(int number, Epoch tdb) {
        try {
            return inSi(JSOFA.jauPlan94(tdb.julianDay(), tdb.fractionOfDay(), number));
        } catch (JSOFAIllegalParameter e) {
            throw new IllegalStateException(e);
        }
    }

    private static Motion inSi(double[][] auAndAuPerDay) {
        return new Motion(
                new Vector3D(auAndAuPerDay[0]).scalarMultiply(JSOFA.DAU),
                new Vector3D(auAndAuPerDay[1]).scalarMultiply(JSOFA.DAU / Utc.S_PER_DAY));
    }
}
