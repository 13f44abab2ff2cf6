package org.taud.models.stability;

/** The last phases of an evenly sampled clock, in fixed memory. Not thread-safe. */
public final class PhaseHistory {
    private final double[] phasesS;
    private int newest = -1;
    private long count;
    private long sinceBreak;

    /**
     * Creates an empty history.
     *
     * @param longestFactor the longest averaging time that it must serve, in samples
     */
    public PhaseHistory(int longestFactor) {
        phasesS = new double[3 * longestFactor + 1];
    }

    /**
     * Adds the next sample.
     *
     * @param phaseS the clock's offset in seconds, or NaN if the sample is missing
     */
    public void add(double phaseS) {
        newest = newest + 1 == phasesS.length ? 0 : newest + 1;
        phasesS[newest] = phaseS;
        count++;
        sinceBreak++;
    }

    /** Marks that the phases which follow cannot be compared with those before, as after a gap in frequency data. */
    public void breakPhase() {
        sinceBreak = 0;
    }

    /** Returns the phase this many samples before the newest, or NaN if it is missing or lies before a break. */
    double ago(int samples) {
        if (samples >= sinceBreak) {
            return Double.NaN;
        }
        return phasesS[newest >= samples ? newest - samples : newest - samples + phasesS.length];
    }

    long count() {
        return count;
    }
}
