package org.taud.hal.paroscientific;

import java.util.List;
import java.util.Locale;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.MeteoSimulator;
import org.taud.hal.simulation.World;

/** Simulates a MET4A at address 01. */
public final class MetSimulator extends MeteoSimulator {
    public MetSimulator(World world) {
        super(world);
    }

    @Override
    protected String reply(String command) {
        return switch (command) {
            case "*0100FS" -> "*0001FS=" + (has(Fault.STOPPED_FAN) ? 0 : 1) + "\r\n";
            case "*0100P9" ->
                "$WIXDR,P,"
                        + String.format(Locale.ROOT, "%.6f", pressureHpa() / 1000)
                                .replaceFirst("^0", "") + ",B,DQ 10001,"
                        + probe("C,%.2f,C,DQRHT001,H,%.1f,P,DQRHT001", "C,-----,C,DQ--------,H,-----,P,DQ--------")
                        + "\r\n";
            default -> "";
        };
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.DEAD_PROBE, Fault.DRIFT, Fault.STOPPED_FAN);
    }
}
