package org.taud.hal.ticc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;

/** A TICC in its default timestamp mode, with the oscillator's pulse on A and the receiver's on B. */
public final class TiccSimulator extends Simulator {
    /** The receiver's pulse once its sawtooth is taken out. The counter's own 60 ps hardly adds. */
    private static final double NOISE_S = 1e-9;

    private final World world;
    private final Random random = new Random(3);
    private long startedS;

    public TiccSimulator(World world) {
        this.world = world;
        startedS = world.unixMs() / 1000;
    }

    @Override
    protected String speak(long unixS) {
        double oscillatorS = -world.oscillatorOffsetS(unixS * 1000);
        double receiverS = -world.sawtoothPs(unixS) * 1e-12 + NOISE_S * random.nextGaussian();
        String a = stamp(unixS, oscillatorS) + " chA\r\n";
        String b = stamp(unixS, receiverS) + " chB\r\n";
        return oscillatorS <= receiverS ? a + b : b + a;
    }

    @Override
    protected String restart() {
        startedS = world.unixMs() / 1000;
        return "\r\n# TAPR TICC Timestamping Counter\r\n# timestamp (seconds)\r\n";
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.RESET);
    }

    private String stamp(long unixS, double lateS) {
        // The counter's time starts at no particular phase of the second.
        BigDecimal seconds = BigDecimal.valueOf(unixS - startedS);
        return seconds.add(BigDecimal.valueOf(Math.round((0.7177 + lateS) * 1e12), 12))
                .toPlainString();
    }
}
