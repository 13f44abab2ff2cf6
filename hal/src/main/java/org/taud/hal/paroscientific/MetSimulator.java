package org.taud.hal.paroscientific;

import java.util.List;
import java.util.Locale;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;

/** A MET4A at address 01. */
public final class MetSimulator extends Simulator {
    private static final double DRIFT_HPA_PER_S = 0.02;
    private static final double MOST_DRIFT_HPA = 0.6;

    private final World world;
    private String last = "";
    private long soundUntilMs;

    public MetSimulator(World world) {
        this.world = world;
    }

    @Override
    protected String reply(String command) {
        if (command.equals("*0100FS")) {
            return "*0001FS=" + (has(Fault.STOPPED_FAN) ? 0 : 1) + "\r\n";
        }
        if (!command.equals("*0100P9")) {
            return "";
        }
        if (last.isEmpty() || !has(Fault.STUCK)) {
            last = measure();
        }
        return last;
    }

    private String measure() {
        if (!has(Fault.DRIFT) || soundUntilMs == 0) {
            soundUntilMs = world.unixMs();
        }
        double driftHpa = Math.min(MOST_DRIFT_HPA, DRIFT_HPA_PER_S * (world.unixMs() - soundUntilMs) / 1000);
        String bar = String.format(Locale.ROOT, "%.6f", (world.pressureHpa() + driftHpa) / 1000)
                .replaceFirst("^0", "");
        String probe = has(Fault.DEAD_PROBE)
                ? "C,-----,C,DQ--------,H,-----,P,DQ--------"
                : String.format(
                        Locale.ROOT, "C,%.2f,C,DQRHT001,H,%.1f,P,DQRHT001", world.temperatureC(), world.humidityPct());
        return "$WIXDR,P," + bar + ",B,DQ 10001," + probe + "\r\n";
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.DEAD_PROBE, Fault.STUCK, Fault.DRIFT, Fault.STOPPED_FAN);
    }
}
