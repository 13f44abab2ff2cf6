package org.taud.hal.paroscientific;

import java.util.List;
import java.util.Locale;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;

/** A MET4 at address 01. */
public final class MetSimulator extends Simulator {
    private final World world;

    public MetSimulator(World world) {
        this.world = world;
    }

    @Override
    protected String reply(String command) {
        if (!command.equals("*0100P9")) {
            return "";
        }
        String bar =
                String.format(Locale.ROOT, "%.6f", world.pressureHpa() / 1000).replaceFirst("^0", "");
        String probe = has(Fault.DEAD_PROBE)
                ? "C,-----,C,DQ--------,H,-----,P,DQ--------"
                : String.format(
                        Locale.ROOT, "C,%.2f,C,DQRHT001,H,%.1f,P,DQRHT001", world.temperatureC(), world.humidityPct());
        return "$WIXDR,P," + bar + ",B,DQ 10001," + probe + "\r\n";
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.DEAD_PROBE);
    }
}
