package org.taud.models.sky;

import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jastronomy.jsofa.JSOFA;
import org.jastronomy.jsofa.JSOFAIllegalParameter;
import org.taud.models.time.Epoch;
import org.taud.models.time.Utc;

/** Barycentric motions: from a table for each body that has one, and otherwise from SOFA's series. */
public final class SolarSystem {
    /** How far the series' Earth lies from JPL's, at worst, from 1900 to 2100. */
    public static final double ANALYTIC_EARTH_ERROR_M = 12e3;

    private static final int JUPITER_NUMBER = 5;
    private static final int SATURN_NUMBER = 6;

    private final Map<Body, Trajectory> tables;

    /** The tables must be barycentric. */
    public SolarSystem(Map<Body, Trajectory> tables) {
        this.tables = Map.copyOf(tables);
    }

    public boolean hasAnalyticEarth() {
        return !tables.containsKey(Body.EARTH);
    }

    /** Throws {@link NotCoveredException} if the time is outside the body's table. */
    public Motion at(Body body, Epoch tdb) {
        Trajectory table = tables.get(body);
        if (table != null) {
            return table.at(tdb);
        }
        return switch (body) {
            case EARTH, SUN -> earthOrSun(body, tdb);
            case MOON -> at(Body.EARTH, tdb).plus(inSi(JSOFA.jauMoon98(tdb.julianDay(), tdb.fractionOfDay())));
            case JUPITER -> planet(JUPITER_NUMBER, tdb);
            case SATURN -> planet(SATURN_NUMBER, tdb);
        };
    }

    private static Motion earthOrSun(Body body, Epoch tdb) {
        var heliocentric = new double[2][3];
        var barycentric = new double[2][3];
        if (JSOFA.jauEpv00(tdb.julianDay(), tdb.fractionOfDay(), heliocentric, barycentric) != 0) {
            throw new NotCoveredException("the time is outside the analytic ephemeris, which covers 1900 to 2100");
        }
        return body == Body.EARTH ? inSi(barycentric) : inSi(barycentric).minus(inSi(heliocentric));
    }

    private Motion planet(int number, Epoch tdb) {
        try {
            return at(Body.SUN, tdb).plus(inSi(JSOFA.jauPlan94(tdb.julianDay(), tdb.fractionOfDay(), number)));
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
