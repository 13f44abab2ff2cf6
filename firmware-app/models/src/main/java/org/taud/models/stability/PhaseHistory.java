package org.taud.models.stability;

/** The last phases of an evenly sampled clock, in fixed memory. */
public final class PhaseHistory {
    private final double[] phasesS;
    private int newest = -1;
    private long count;
    private long unbroken;

    /** Long enough for averaging times up to this many samples. */
    public PhaseHistory(int longestFactor) {
        phasesS = new double[3 * longestFactor + 1];
    }

    /** NaN for a missing sample. */
    public void add(double phaseS) {
        newest = newest + 1 == phasesS.length ? 0 : newest + 1;
        phasesS[newest] = phaseS;
        count++;
        unbroken++;
    }

    /** The phases that follow cannot be compared with those before, as after a gap in frequency data. */
    public void breakPhase() {
        unbroken = 0;
    }

    /** NaN if it is missing, or lies before a break. */
    double ago(int samples) {
        if (samples >= unbroken) {
            return Double.NaN;
        }
        return phasesS[newest >= samples ? newest - samples : newest - samples + phasesS.length];
    }

    long count() {
        return count;
    }
}
