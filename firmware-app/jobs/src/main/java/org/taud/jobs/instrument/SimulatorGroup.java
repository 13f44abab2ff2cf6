package org.taud.jobs.instrument;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.taud.hal.Model;
import org.taud.hal.port.PortAddress;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.SimulatorHost;

/** Simulators that play until it is closed. */
public final class SimulatorGroup implements Closeable {
    private final List<SimulatorHost> hosts = new ArrayList<>();

    /** Returns where it plays. */
    public PortAddress play(Model model, Simulator simulator, PortAddress address) throws IOException {
        try {
            var host = new SimulatorHost(simulator, address, model.line());
            hosts.add(host);
            return host.address();
        } catch (IOException e) {
            throw new IOException("cannot play " + model + " on " + address + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() throws IOException {
        for (SimulatorHost host : hosts) {
            host.close();
        }
    }
}
