package org.taud.jobs.clock;

/** What a series of numbers holds. */
public enum SeriesType {
    PHASE,
    FREQUENCY
}
