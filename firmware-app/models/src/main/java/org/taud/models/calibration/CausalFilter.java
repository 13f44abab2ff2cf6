package org.taud.models.calibration;

import java.util.Optional;

/**
 * The Kalman filter of a {@link CausalCalibrator}, as it stands after a reference. With m the wet mapping function, a
 * residual measures clock - z1 m1 + z2 m2. Immutable.
 */
final class CausalFilter {
    private static final int CLOCK = 0;
    private static final int RATE = 1;

    // The units are ns and hours. In an hour each station's clock walks by 10 ps, and its zenith delay by 20 ps.
    private static final double[] INITIAL_SIGMAS = {10, 3.6, 1, 1};
    private static final double[] PROCESS_NOISE_PER_HOUR = {2 * 0.01 * 0.01, 0, 0.02 * 0.02, 0.02 * 0.02};

    /** The gate is wide, since the atmosphere can vary three times as much as its model. */
    private static final double OUTLIER_SIGMAS = 8;

    /** This many outliers in a row mean that the clock has jumped. */
    private static final int OUTLIERS_TO_RESTART = 3;

    /** After a longer pause it is another experiment, whose clock is unrelated to the last one's. */
    private static final double MAX_PAUSE_HOURS = 2;

    static final CausalFilter EMPTY =
            new CausalFilter(new StateEstimate(INITIAL_SIGMAS), Double.NEGATIVE_INFINITY, 0, 0);

    private final StateEstimate estimate;

    /** This is the time of the last accepted reference. */
    private final double hours;

    private final int references;
    private final int outliersInARow;

    private CausalFilter(StateEstimate estimate, double hours, int references, int outliersInARow) {
        this.estimate = estimate;
        this.hours = hours;
        this.references = references;
        this.outliersInARow = outliersInARow;
    }

    /** The reference must be no earlier than those before it. */
    CausalFilter after(Scan reference) {
        if (reference.hours() - hours > MAX_PAUSE_HOURS) {
            return startedAt(reference);
        }
        StateEstimate next = advancedTo(reference.hours());
        double innovationNs = reference.residualNs() - next.value(partials(reference));
        double innovationSigmaNs = Math.hypot(reference.sigmaNs(), Math.sqrt(next.variance(partials(reference))));
        if (Math.abs(innovationNs) <= OUTLIER_SIGMAS * innovationSigmaNs) {
            return updated(next, reference, references);
        }
        return outliersInARow + 1 == OUTLIERS_TO_RESTART
                ? startedAt(reference)
                : new CausalFilter(estimate, hours, references, outliersInARow + 1);
    }

    /**
     * The result is empty without a recent reference, and after two outliers in a row, since the clock may have jumped.
     */
    Optional<Calibrated> calibrated(Scan target) {
        if (outliersInARow > 1 || target.hours() - hours > Calibrator.FARTHEST_HOURS) {
            return Optional.empty();
        }
        StateEstimate now = advancedTo(target.hours());
        return Optional.of(new Calibrated(
                target, target.residualNs() - now.value(partials(target)), Math.sqrt(now.variance(partials(target)))));
    }

    /** Returns how many references were accepted since the last restart. */
    int references() {
        return references;
    }

    boolean endsWithOutlier() {
        return outliersInARow > 0;
    }

    private static CausalFilter startedAt(Scan reference) {
        var first = new StateEstimate(INITIAL_SIGMAS);
        first.state[CLOCK] = reference.residualNs();
        return updated(first, reference, 0);
    }

    private static CausalFilter updated(StateEstimate estimate, Scan reference, int earlier) {
        estimate.update(partials(reference), reference.residualNs(), reference.sigmaNs());
        return new CausalFilter(estimate, reference.hours(), earlier + 1, 0);
    }

    private StateEstimate advancedTo(double laterHours) {
        double step = laterHours - hours;
        var later = new StateEstimate(estimate);
        double[][] covariance = later.covariance;
        later.state[CLOCK] += step * later.state[RATE];
        for (int i = 0; i < covariance.length; i++) {
            covariance[CLOCK][i] += step * covariance[RATE][i];
        }
        for (int i = 0; i < covariance.length; i++) {
            covariance[i][CLOCK] += step * covariance[i][RATE];
            covariance[i][i] += step * PROCESS_NOISE_PER_HOUR[i];
        }
        return later;
    }

    private static double[] partials(Scan scan) {
        return new double[] {1, 0, -scan.wet1(), scan.wet2()};
    }
}
