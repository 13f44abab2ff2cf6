package org.taud.hal;

import java.util.Locale;

/** What an instrument does for the station. */
public enum Role {
    METEO,
    RECEIVER,
    PULSE_INPUT,
    COUNTER,
    OSCILLATOR;

    /** Whether it speaks only when asked. */
    public boolean isPolled() {
        return this == METEO || this == OSCILLATOR;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
