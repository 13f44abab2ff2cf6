package org.taud.hal.simulation;

import java.util.List;
import java.util.Locale;

/** The base of simulated meteo sensors. The barometer can drift, and the temperature and humidity probe can fail. */
public abstract class MeteoSimulator extends Simulator {
    private static final double DRIFT_HPA_PER_S = 0.02;
    private static final double MAX_DRIFT_HPA = 0.6;

    protected final World world;
    private long driftStartMs;

    protected MeteoSimulator(World world) {
        this.world = world;
    }

    protected final double pressureHpa() {
        if (!has(Fault.DRIFT) || driftStartMs == 0) {
            driftStartMs = world.unixMs();
        }
        return world.pressureHpa() + Math.min(MAX_DRIFT_HPA, DRIFT_HPA_PER_S * (world.unixMs() - driftStartMs) / 1000);
    }

    /** Formats the temperature and the humidity, or returns {@code dead} if the probe has failed. */
    protected final String probe(String format, String dead) {
        return has(Fault.DEAD_PROBE)
                ? dead
                : String.format(Locale.ROOT, format, world.temperatureC(), world.humidityPct());
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.DEAD_PROBE, Fault.DRIFT);
    }
}
