package org.taud.hal.simulation;

import java.util.Locale;

/** A way for a simulated instrument to fail. */
public enum Fault {
    NONE,
    /** It sends nothing. */
    SILENCE,
    /** It sends random bytes in place of its own, as at a wrong baud rate. */
    GARBAGE,
    /** It restarts, once. */
    RESET,
    /** A meteo sensor loses its temperature and humidity probe. */
    DEAD_PROBE,
    /** It repeats its last reading. */
    STUCK,
    /** A barometer drifts up by 0.6 hPa. */
    DRIFT,
    /** A meteo sensor's fan stops. */
    STOPPED_FAN,
    /** A receiver loses its fix, or an oscillator its lock. */
    NO_LOCK;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
