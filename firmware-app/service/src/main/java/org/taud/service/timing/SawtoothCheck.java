package org.taud.service.timing;

import org.taud.models.clock.Jitter;

/**
 * Checks that removing the sawtooth makes the readings less noisy. If the counter's sign is wrong, it doubles their
 * noise.
 */
final class SawtoothCheck {
    private static final int MIN_READINGS = 10;
    private static final double HARMFUL_ABOVE = 1.6;
    private static final double HELPFUL_BELOW = 1.1;

    private final Jitter raw = new Jitter(5e-9);
    private final Jitter corrected = new Jitter(5e-9);
    private long readings;
    private boolean harmful;

    void add(double timeS, double rawS, double correctedS) {
        raw.add(timeS, rawS);
        corrected.add(timeS, correctedS);
        double varianceRatio = corrected.varianceS2() / raw.varianceS2();
        harmful = ++readings >= MIN_READINGS && varianceRatio > (harmful ? HELPFUL_BELOW : HARMFUL_ABOVE);
    }

    boolean isHarmful() {
        return harmful;
    }
}
