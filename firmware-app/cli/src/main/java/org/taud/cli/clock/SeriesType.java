package org.taud.cli.clock;

/** What a series of numbers holds. */
public enum SeriesType {
    PHASE,
    FREQUENCY
}
