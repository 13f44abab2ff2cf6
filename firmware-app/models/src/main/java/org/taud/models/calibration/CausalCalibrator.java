package org.taud.models.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A Kalman filter of the clock, its rate and two zenith delays. Each target is calibrated by earlier references alone. */
public final class CausalCalibrator implements Calibrator {
    private static final int CLOCK = 0;
    private static final int RATE = 1;

    // In ns and hours. Each station's clock walks by 10 ps in an hour, and its zenith delay by 20 ps.
    private static final double[] FIRST_SIGMAS = {10, 3.6, 1, 1};
    private static final double[] WALK_PER_HOUR = {2 * 0.01 * 0.01, 0, 0.02 * 0.02, 0.02 * 0.02};

    /** Wide, since the atmosphere can be three times rougher than its model. */
    private static final double OUTLIER_SIGMAS = 8;

    /** So many in a row mean that the clock has jumped. */
    private static final int OUTLIERS_TO_RESTART = 3;

    @Override
    public Result calibrate(List<Scan> scans) {
        var targets = new ArrayList<Calibrated>();
        var outliers = new ArrayList<Scan>();
        var filter = new Filter();
        for (Scan scan : scans) {
            if (!scan.isReference()) {
                filter.calibrated(scan).ifPresent(targets::add);
            } else if (!filter.use(scan)) {
                outliers.add(scan);
            }
        }
        return new Result(targets, outliers);
    }

    private static final class Filter {
        private Estimate estimate = new Estimate(FIRST_SIGMAS);
        private double nowHours;
        private double usedAtHours = Double.NEGATIVE_INFINITY;
        private int outliersInARow = OUTLIERS_TO_RESTART;

        boolean use(Scan reference) {
            advance(reference.hours());
            double missNs = reference.residualNs() - estimate.value(partials(reference));
            double expectedNs = Math.hypot(reference.sigmaNs(), Math.sqrt(estimate.variance(partials(reference))));
            outliersInARow += Math.abs(missNs) > OUTLIER_SIGMAS * expectedNs ? 1 : 0;
            if (outliersInARow >= OUTLIERS_TO_RESTART) {
                estimate = new Estimate(FIRST_SIGMAS);
                estimate.state[CLOCK] = reference.residualNs();
            } else if (Math.abs(missNs) > OUTLIER_SIGMAS * expectedNs) {
                return false;
            }
            estimate.update(partials(reference), reference.residualNs(), reference.sigmaNs());
            usedAtHours = nowHours;
            outliersInARow = 0;
            return true;
        }

        /** Empty after two outliers in a row: the clock may have jumped. */
        Optional<Calibrated> calibrated(Scan target) {
            advance(target.hours());
            return outliersInARow > 1 || nowHours - usedAtHours > FARTHEST_HOURS
                    ? Optional.empty()
                    : Optional.of(new Calibrated(
                            target,
                            target.residualNs() - estimate.value(partials(target)),
                            Math.sqrt(estimate.variance(partials(target)))));
        }

        private void advance(double toHours) {
            double hours = Double.isFinite(usedAtHours) ? toHours - nowHours : 0;
            nowHours = toHours;
            double[][] covariance = estimate.covariance;
            estimate.state[CLOCK] += hours * estimate.state[RATE];
            for (int i = 0; i < covariance.length; i++) {
                covariance[CLOCK][i] += hours * covariance[RATE][i];
            }
            for (int i = 0; i < covariance.length; i++) {
                covariance[i][CLOCK] += hours * covariance[i][RATE];
                covariance[i][i] += hours * WALK_PER_HOUR[i];
            }
        }

        private static double[] partials(Scan scan) {
            return new double[] {1, 0, -scan.wet1(), scan.wet2()};
        }
    }
}
