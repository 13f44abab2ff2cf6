package org.taud.hal.sr620;

import java.util.Locale;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;

/** Simulates an SR620 that is armed for ±time, with the oscillator's pulse on A and the receiver's on B. */
public final class Sr620Simulator extends Simulator {
    private final World world;
    private boolean isArmed;

    public Sr620Simulator(World world) {
        this.world = world;
    }

    @Override
    protected String reply(String command) {
        isArmed |= command.matches("(?i)MEAS\\? *0");
        return command.equalsIgnoreCase("MODE?") ? "0\r\n" : "";
    }

    @Override
    protected String periodicOutput(long unixS) {
        boolean answers = isArmed;
        isArmed = false;
        return answers ? String.format(Locale.ROOT, "%.12E\r\n", world.intervalS(unixS)) : "";
    }

    @Override
    protected String restart() {
        isArmed = false;
        return "";
    }
}
