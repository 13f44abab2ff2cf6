package org.taud.hal.paroscientific;

import java.util.List;
import java.util.Locale;
import org.taud.hal.driver.Options;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.MeteoSimulator;
import org.taud.hal.simulation.World;

/** Simulates a Digiquartz barometer that is set to hPa. */
public final class BarometerSimulator extends MeteoSimulator {
    private String address = "01";

    public BarometerSimulator(World world) {
        super(world);
    }

    @Override
    public void configure(Options options) {
        address = BarometerDriver.address(options);
    }

    @Override
    protected String reply(String command) {
        return command.equals("*" + address + "00P3")
                ? String.format(Locale.ROOT, "*00%s%.5f\r\n", address, pressureHpa())
                : "";
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.DRIFT);
    }
}
