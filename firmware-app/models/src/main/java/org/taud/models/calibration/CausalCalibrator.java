package org.taud.models.calibration;

import java.util.ArrayList;
import java.util.List;

/** Calibrates each target by earlier references alone, through a Kalman filter. */
public final class CausalCalibrator implements Calibrator {
    @Override
    public Result calibrate(List<Scan> scans) {
        var targets = new ArrayList<Calibrated>();
        var outliers = new ArrayList<Scan>();
        CausalFilter filter = CausalFilter.EMPTY;
        for (Scan scan : scans) {
            if (scan.isReference()) {
                filter = filter.after(scan);
                if (filter.endsWithOutlier()) {
                    outliers.add(scan);
                }
            } else {
                filter.calibrated(scan).ifPresent(targets::add);
            }
        }
        return new Result(targets, outliers);
    }
}
