package org.taud.models.calibration;

/**
 * A target's residual, less what the references say of clock and atmosphere.
 *
 * @param modelSigmaNs the error of what was taken off, which neighbouring scans share
 */
public record Calibrated(Scan scan, double calibratedNs, double modelSigmaNs) {
    public double uncertaintyNs() {
        return Math.hypot(modelSigmaNs, scan.sigmaNs());
    }
}
