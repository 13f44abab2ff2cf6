package org.taud.models.clock;

import java.util.Locale;

/** How well a clock is known. */
public enum ClockState {
    /** The estimate has not settled, or a steered clock is not yet on time. */
    ACQUIRING,
    LOCKED,
    /** Was locked, and has no usable readings now: the offset is a prediction. */
    HOLDOVER;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** As in topics and tables. */
    @Override
    public String toString() {
        return label;
    }
}
