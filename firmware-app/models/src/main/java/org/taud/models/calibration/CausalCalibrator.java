package org.taud.models.calibration;

import java.util.ArrayList;
import java.util.List;

/**
 * Calibrates each target by earlier references alone, with a Kalman filter that is taud's own. Its states are the
 * baseline's clock, the clock's rate, and a zenith delay at each station. In an hour, each station's clock makes a
 * random walk of 10 ps, and its zenith delay one of 20 ps.
 */
public final class CausalCalibrator implements Calibrator {
    /** Creates a calibrator, which keeps no state between calls. */
    public CausalCalibrator() {}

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
