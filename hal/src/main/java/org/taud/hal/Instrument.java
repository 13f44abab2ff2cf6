package org.taud.hal;

import org.taud.hal.port.LineSettings;
import org.taud.hal.port.PortAddress;

/**
 * One instrument and the way to it.
 *
 * @param intervalS between polls, if it is polled
 */
public record Instrument(String name, Model model, PortAddress port, LineSettings line, double intervalS) {
    /** Two polls missed, and time for a slow reply. */
    public double silentAfterS() {
        return 2 * intervalS + 3;
    }
}
