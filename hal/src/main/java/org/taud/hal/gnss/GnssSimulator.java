package org.taud.hal.gnss;

import java.util.List;
import org.taud.hal.driver.Options;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;

/**
 * Simulates a timing receiver, at rest or in orbit. After a reset it has no fix for some seconds, and does not know UTC
 * for some more.
 */
public final class GnssSimulator extends Simulator {
    private enum Protocol {
        UBX,
        TSIP,
        SBF
    }

    private static final int FIX_AFTER_S = 5;
    private static final int UTC_AFTER_S = 15;

    private final World world;
    private Protocol protocol = Protocol.UBX;
    private long resetAtS;

    public GnssSimulator(World world) {
        this.world = world;
    }

    @Override
    public void configure(Options options) {
        protocol = options.choice("protocol", Protocol.values()).orElse(Protocol.UBX);
    }

    @Override
    protected String periodicOutput(long unixS) {
        var second = new ReceiverState(
                world, unixS, !has(Fault.NO_LOCK) && unixS - resetAtS > FIX_AFTER_S, unixS - resetAtS > UTC_AFTER_S);
        return switch (protocol) {
            case UBX -> UbxBurst.of(second);
            case TSIP -> TsipBurst.of(second);
            case SBF -> SbfBurst.of(second);
        };
    }

    @Override
    protected String restart() {
        resetAtS = world.unixMs() / 1000;
        return "";
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.NO_LOCK);
    }
}
