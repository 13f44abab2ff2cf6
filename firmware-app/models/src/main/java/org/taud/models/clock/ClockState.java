package org.taud.models.clock;

import java.util.Locale;

/** The state of a {@link ClockLoop}. */
public enum ClockState {
    /** The estimate has not settled, or a steered clock is not yet on time. */
    ACQUIRING,

    /** The estimate has settled, and readings keep it up to date. */
    LOCKED,

    /** The loop was locked, and has no usable readings now. The offset is a prediction. */
    HOLDOVER;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** {@return the name in lower case, as in topics and tables} */
    @Override
    public String toString() {
        return label;
    }
}
