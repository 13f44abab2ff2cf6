package org.taud.hal;

import java.util.Locale;

/** What an instrument does for the station. */
public enum Role {
    METEO,
    RECEIVER,
    PULSE_INPUT,
    COUNTER,
    OSCILLATOR,
    /** One that steers itself to the satellites. */
    DISCIPLINED_OSCILLATOR;

    /** Whether the configuration sets how often it speaks. */
    public boolean hasInterval() {
        return this == METEO || this == OSCILLATOR || this == DISCIPLINED_OSCILLATOR;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
