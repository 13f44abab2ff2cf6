package org.taud.hal.hp5313x;

import java.util.Locale;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;

/**
 * Simulates a 53132A that prints the time from the oscillator's pulse to the receiver's next pulse. That time is never
 * negative.
 */
public final class HpCounterSimulator extends Simulator {
    private final World world;

    public HpCounterSimulator(World world) {
        this.world = world;
    }

    @Override
    protected String periodicOutput(long unixS) {
        double intervalS = (world.intervalS(unixS) + 1) % 1;
        String text = intervalS < 0.1
                ? String.format(Locale.ROOT, "%,.4f us", 1e6 * intervalS)
                : String.format(Locale.ROOT, "%.10f s", intervalS);
        return text.replaceAll("(?<=\\.\\d{3}|\\.\\d{6}|\\.\\d{9})(?=\\d)", ",") + "\r\n";
    }
}
