package org.taud.service.timing;

/**
 * The clock loop's time scale, on which pulses fall exactly one second apart. The monotonic clock only says how many
 * seconds have passed: the jitter of arrivals, times an oscillator's frequency error, would read as phase.
 */
final class SecondCount {
    private static final long NS_PER_S = 1_000_000_000;
    private static final int SMOOTHING = 8;

    private double anchorS;
    private long anchorNs;
    private boolean started;
    private boolean onPulses;

    double at(long ns) {
        if (!started) {
            started = true;
            anchorNs = ns;
        }
        return anchorS + (ns - anchorNs) / 1e9;
    }

    /** Returns the time of a pulse, or NaN for a further pulse within the same second. */
    double ofPulse(long ns) {
        double elapsedS = at(ns) - anchorS;
        long whole = Math.round(elapsedS);
        if (onPulses && whole < 1) {
            return Double.NaN;
        }
        anchorS += onPulses ? (double) whole : elapsedS;
        long expectedNs = anchorNs + whole * NS_PER_S;
        anchorNs = onPulses && whole < SMOOTHING ? expectedNs + (ns - expectedNs) / SMOOTHING : ns;
        onPulses = true;
        return anchorS;
    }
}
