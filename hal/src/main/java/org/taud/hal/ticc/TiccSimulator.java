package org.taud.hal.ticc;

import java.math.BigDecimal;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;

/** Simulates a TICC in its default timestamp mode, with the oscillator's pulse on A and the receiver's on B. */
public final class TiccSimulator extends Simulator {

    private final World world;

    private long startedS;

    public TiccSimulator(World world) {
        this.world = world;
        startedS = world.unixMs() / 1000;
    }

    @Override
    protected String periodicOutput(long unixS) {
        double oscillatorS = -world.oscillatorOffsetS(unixS * 1000);
        double receiverS = oscillatorS + world.intervalS(unixS);
        String a = stamp(unixS, oscillatorS) + " chA\r\n";
        String b = stamp(unixS, receiverS) + " chB\r\n";
        return oscillatorS <= receiverS ? a + b : b + a;
    }

    @Override
    protected String restart() {
        startedS = world.unixMs() / 1000;
        return "\r\n# TAPR TICC Timestamping Counter\r\n# timestamp (seconds)\r\n";
    }

    private String stamp(long unixS, double lateS) {
        // The counter's time scale starts at an arbitrary phase of the second.
        BigDecimal seconds = BigDecimal.valueOf(unixS - startedS);
        return seconds.add(BigDecimal.valueOf(Math.round((0.7177 + lateS) * 1e12), 12))
                .toPlainString();
    }
}
