package org.taud.models.calibration;

import java.util.List;

/** Calibrates the target's scans on one baseline. */
public interface Calibrator {
    /**
     * The result for one baseline.
     *
     * @param targets the calibrated targets in order of time. Those that cannot be calibrated are left out
     * @param outliers the references that were rejected
     */
    record Result(List<Calibrated> targets, List<Scan> outliers) {}

    /** The fewest references that a baseline should have: one more than the unknowns at any instant. */
    int MIN_REFERENCES = 5;

    /**
     * The name that {@link #MIN_REFERENCES} had in 0.1.0.
     *
     * @deprecated use {@link #MIN_REFERENCES}
     */
    @Deprecated
    int LEAST_REFERENCES = MIN_REFERENCES;

    /** A target that is more hours than this from every accepted reference is not calibrated. */
    double FARTHEST_HOURS = 0.5;

    /**
     * {@return the calibrated targets, and the rejected references}
     *
     * @param scans of one baseline with its stations in one order, in order of time. At least one must be a reference
     */
    Result calibrate(List<Scan> scans);
}
