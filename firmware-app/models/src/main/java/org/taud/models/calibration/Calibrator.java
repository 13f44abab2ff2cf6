package org.taud.models.calibration;

import java.util.List;

/** Calibrates the target's scans on one baseline. */
public interface Calibrator {
    /** Targets that cannot be calibrated are left out. The outliers are references that were not used. */
    record Result(List<Calibrated> targets, List<Scan> outliers) {}

    /** One more than the unknowns at any instant. */
    int MIN_REFERENCES = 5;

    /**
     * The name that {@link #MIN_REFERENCES} had in 0.1.0.
     *
     * @deprecated use {@link #MIN_REFERENCES}
     */
    @Deprecated
    int LEAST_REFERENCES = MIN_REFERENCES;

    /** A target further than this from every good reference gets no value. */
    double FARTHEST_HOURS = 0.5;

    /** The scans are in order of time, and at least one is a reference. */
    Result calibrate(List<Scan> scans);
}
