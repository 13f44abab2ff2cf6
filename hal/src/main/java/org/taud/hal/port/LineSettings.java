package org.taud.hal.port;

/**
 * The speed and framing of a serial line.
 *
 * @param framing data bits, parity and stop bits, such as {@code 8N1}
 */
public record LineSettings(int baud, String framing) {
    public LineSettings {
        if (!framing.matches("[78][NEO][12]")) {
            throw new IllegalArgumentException("expected data bits, parity and stop bits, such as 8N1 or 7E1");
        }
    }

    @Override
    public String toString() {
        return baud + " " + framing;
    }
}
