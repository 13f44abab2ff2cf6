package org.taud.hal.prs10;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;

/** Simulates a warmed-up PRS10 with a pulse on its input. It ignores {@code SF} until its 1PPS loop is turned off. */
public final class Prs10Simulator extends Simulator {
    private static final Pattern SETTING = Pattern.compile("(SF|PL|PP)([+-]?\\d{1,9})");
    private static final int BAD_SYNTAX = 1 << 5;
    private static final int BAD_PARAMETER = 1 << 6;
    private static final int WAS_RESET = 1 << 7;

    private final World world;
    private boolean ppsLoop = true;
    private int events;

    public Prs10Simulator(World world) {
        this.world = world;
    }

    @Override
    protected String reply(String command) {
        String plain = command.replace(" ", "").toUpperCase(Locale.ROOT);
        String answer = switch (plain) {
            case "ID?" -> "PRS10_3.24_SN_10001";
            case "LO?" -> has(Fault.NO_LOCK) ? "0" : "1";
            case "SF?" -> Long.toString(Math.round(world.steer() * 1e12));
            case "PL?" -> ppsLoop ? "1" : "0";
            case "TT?" ->
                Long.toString(Math.floorMod(Math.round(world.oscillatorOffsetS(world.unixMs()) * 1e9), 1_000_000_000));
            case "AD10?" -> "0.728";
            case "ST?" -> readAndClearStatus();
            default -> "";
        };
        if (answer.isEmpty()) {
            set(SETTING.matcher(plain));
            return "";
        }
        return answer + "\r";
    }

    private void set(Matcher setting) {
        if (!setting.matches()) {
            events |= BAD_SYNTAX;
            return;
        }
        String name = setting.group(1);
        int value = Integer.parseInt(setting.group(2));
        if (name.equals("SF") && Math.abs(value) <= 2000) {
            world.setSteer(ppsLoop ? world.steer() : value / 1e12);
        } else if (name.equals("PL") && (value == 0 || value == 1)) {
            ppsLoop = value == 1;
        } else if (name.equals("PP") && value >= 0) {
            world.stepOscillator(value * 1e-9);
        } else {
            events |= BAD_PARAMETER;
        }
    }

    private String readAndClearStatus() {
        String status = "0,0,0," + (has(Fault.NO_LOCK) ? 1 : 0) + "," + (ppsLoop ? 4 : 1) + "," + events;
        events = 0;
        return status;
    }

    @Override
    protected String restart() {
        ppsLoop = true;
        events = WAS_RESET;
        world.setSteer(0);
        world.stepOscillator(0.123_456_789); // the 1PPS divider starts at an arbitrary phase
        return "PRS_10\r";
    }

    @Override
    protected List<Fault> ownFaults() {
        return List.of(Fault.NO_LOCK);
    }
}
