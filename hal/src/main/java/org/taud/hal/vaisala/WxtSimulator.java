package org.taud.hal.vaisala;

import java.util.Locale;
import org.taud.hal.simulation.MeteoSimulator;
import org.taud.hal.simulation.World;

/** Simulates a WXT536 at address 0, in polled ASCII mode. The reply has a CRC if the poll has one. */
public final class WxtSimulator extends MeteoSimulator {
    public WxtSimulator(World world) {
        super(world);
    }

    @Override
    protected String reply(String command) {
        if (command.equals(WxtCrc.appendedTo("0r2"))) {
            return WxtCrc.appendedTo("0r2," + values()) + "\r\n";
        }
        return (command.equals("0R2")
                        ? "0R2," + values()
                        : command.startsWith("0") ? "0TX,Unknown cmd error" : "0TX,Sync/address error")
                + "\r\n";
    }

    @Override
    protected String restart() {
        return "0TX,Start-up\r\n0R2,Ta=0.0#,Ua=0.0#,Pa=0.0#\r\n";
    }

    private String values() {
        return probe("Ta=%.1fC,Ua=%.1fP", "Ta=0.0#,Ua=0.0#")
                + String.format(Locale.ROOT, ",Tp=%.1fC,Pa=%.1fH", world.temperatureC() + 4, pressureHpa());
    }
}
