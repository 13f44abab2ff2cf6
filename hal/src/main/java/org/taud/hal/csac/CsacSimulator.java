package org.taud.hal.csac;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;

/** Simulates a warmed-up SA.45s, with the receiver's pulse on its input and all of its modes off. */
public final class CsacSimulator extends Simulator {
    private static final Pattern STEER = Pattern.compile("!F([AD])([+-]?\\d{1,10})");
    private static final double SYNC_ERROR_S = 60e-9;

    private final World world;
    private long lockedAtMs;

    public CsacSimulator(World world) {
        this.world = world;
        lockedAtMs = world.unixMs() - 600_000;
    }

    @Override
    protected String reply(String command) {
        Matcher steer = STEER.matcher(command);
        if (steer.matches()) {
            world.setSteer((steer.group(1).equals("D") ? world.steer() : 0)
                    + Math.round(Long.parseLong(steer.group(2)) / 1e3) / 1e12);
        }
        String answer = switch (steer.matches() ? "!F?" : command) {
            case "!F?" -> "Steer = " + steps();
            case "!6" ->
                "Status,Alarm,SN,Mode,Contrast,LaserI,TCXO,HeatP,Sig,Temp,Steer,ATune,Phase,DiscOK,TOD,LTime,Ver";
            case "!^" -> telemetry();
            case "!S" -> {
                world.stepOscillator(SYNC_ERROR_S - world.oscillatorOffsetS(world.unixMs()));
                yield "S";
            }
            default -> "?";
        };
        return answer + "\r\n";
    }

    @Override
    protected String restart() {
        lockedAtMs = world.unixMs();
        world.setSteer(0);
        world.stepOscillator(0.234_567_891); // the 1PPS divider starts at an arbitrary phase
        return "";
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.NO_LOCK);
    }

    private String telemetry() {
        return String.format(
                Locale.ROOT,
                "%d,0x0000,2601CS00001,0x0000,4120,0.91,1.482,15.37,0.998,31.40,%d,---,---,---,%d,%d,1.09",
                has(Fault.NO_LOCK) ? 4 : 0,
                steps(),
                world.unixMs() / 1000,
                (world.unixMs() - lockedAtMs) / 1000);
    }

    private long steps() {
        return Math.round(world.steer() * 1e12);
    }
}
