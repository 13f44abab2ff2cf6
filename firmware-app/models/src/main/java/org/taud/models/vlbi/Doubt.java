package org.taud.models.vlbi;

/**
 * What a delay's inputs may cost it.
 *
 * @param eopS one standard deviation of UT1, as the EOP table states it. It grows as a prediction ages
 * @param ephemerisS the most that the analytic Earth costs an orbit around the Sun or the barycentre; otherwise 0
 */
public record Doubt(double eopS, double ephemerisS) {
    /** A prediction reaches this within days. */
    private static final double MAX_EOP_S = 1e-9;

    private static final double MAX_EPHEMERIS_S = 1e-12;

    public boolean isOfEop() {
        return eopS > MAX_EOP_S;
    }

    public boolean isOfEphemeris() {
        return ephemerisS > MAX_EPHEMERIS_S;
    }
}
