package org.taud.models.calibration;

/**
 * A target's residual, after the clock and atmosphere that the references measured have been subtracted.
 *
 * @param scan the target's scan
 * @param calibratedNs its observed minus computed delay after calibration, in ns
 * @param modelSigmaNs the standard deviation in ns of what was subtracted. Neighbouring scans share this error
 */
public record Calibrated(Scan scan, double calibratedNs, double modelSigmaNs) {
    /** {@return the standard deviation of the calibrated delay in ns, from the calibration and the scan's own noise} */
    public double uncertaintyNs() {
        return Math.hypot(modelSigmaNs, scan.sigmaNs());
    }
}
