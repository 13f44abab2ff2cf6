package org.taud.hal.pps;

import java.util.Locale;
import java.util.Random;
import org.taud.hal.simulation.Simulator;

/** Simulates the PPS time stamps of a computer whose clock is 25 µs ahead, with 1 µs of interrupt jitter. */
public final class PpsSimulator extends Simulator {
    private final Random random = new Random(2);
    private int sequence;

    @Override
    protected String periodicOutput(long unixS) {
        long nanos = 25_000 + Math.round(1000 * random.nextGaussian());
        return String.format(Locale.ROOT, "%d.%09d#%d\n", unixS, nanos, ++sequence);
    }
}
