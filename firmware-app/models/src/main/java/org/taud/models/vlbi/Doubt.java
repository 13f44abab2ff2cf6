package org.taud.models.vlbi;

/**
 * The uncertainty of a VLBI delay that comes from two of the model's inputs: UT1 and the Earth's ephemeris. It is no
 * full error budget. Each part is for the worst direction on the sky, and is 0 or more.
 *
 * @param eopS the delay's standard deviation in seconds from the error of UT1 that the EOP table states. It grows as a
 *     prediction ages
 * @param ephemerisS the delay's largest error in seconds from the analytic Earth, for an orbit around the Sun or the
 *     barycentre. It is 0 for other sources, and if the Earth comes from a table
 */
public record Doubt(double eopS, double ephemerisS) {
    /** A prediction of UT1 reaches this within days. */
    private static final double MAX_EOP_S = 1e-9;

    private static final double MAX_EPHEMERIS_S = 1e-12;

    /** {@return whether the uncertainty from UT1 is over 1 ns, and so deserves a warning} */
    public boolean isOfEop() {
        return eopS > MAX_EOP_S;
    }

    /** {@return whether the uncertainty from the ephemeris is over 1 ps, and so deserves a warning} */
    public boolean isOfEphemeris() {
        return ephemerisS > MAX_EPHEMERIS_S;
    }
}
