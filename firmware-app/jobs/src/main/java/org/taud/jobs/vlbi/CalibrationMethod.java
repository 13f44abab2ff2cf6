package org.taud.jobs.vlbi;

/** Which references calibrate a scan: all of them in a batch fit, or only earlier ones in a causal filter. */
public enum CalibrationMethod {
    BATCH,
    CAUSAL
}
