package org.taud.hal;

import java.util.Locale;

/** What an instrument does for the station. */
public enum Role {
    METEO,
    RECEIVER,
    PULSE_INPUT,
    COUNTER,
    OSCILLATOR,
    /** An oscillator that steers itself to GNSS time. */
    DISCIPLINED_OSCILLATOR;

    /** Whether the configuration sets the interval between its readings. */
    public boolean hasInterval() {
        return this == METEO || this == OSCILLATOR || this == DISCIPLINED_OSCILLATOR;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
