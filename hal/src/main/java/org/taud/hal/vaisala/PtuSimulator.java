package org.taud.hal.vaisala;

import java.util.Locale;
import org.taud.hal.simulation.MeteoSimulator;
import org.taud.hal.simulation.World;

/** Simulates a PTU300 with factory settings: it echoes commands, and ends each reply with a prompt. */
public final class PtuSimulator extends MeteoSimulator {
    public PtuSimulator(World world) {
        super(world);
    }

    @Override
    protected String reply(String command) {
        String answer = command.strip().matches("(?i)SEND( \\d+)?")
                ? String.format(Locale.ROOT, "P= %6.1f hPa   ", pressureHpa())
                        + probe("T= %5.1f 'C RH= %5.1f %%RH", "T= ***.* 'C RH= ***.* %RH")
                : "Unknown command";
        return command + "\r\n" + answer + "\r\n>";
    }

    @Override
    protected String restart() {
        return "PTU300 / 5.10\r\n>";
    }
}
