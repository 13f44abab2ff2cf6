package org.taud.models.calibration;

import java.util.Optional;

/** A Kalman filter of one baseline's clock, its rate and two zenith delays, as it stands after a reference. Immutable. */
final class CausalFilter {
    private static final int CLOCK = 0;
    private static final int RATE = 1;

    // In ns and hours. Each station's clock walks by 10 ps in an hour, and its zenith delay by 20 ps.
    private static final double[] FIRST_SIGMAS = {10, 3.6, 1, 1};
    private static final double[] WALK_PER_HOUR = {2 * 0.01 * 0.01, 0, 0.02 * 0.02, 0.02 * 0.02};

    /** Wide, since the atmosphere can be three times rougher than its model. */
    private static final double OUTLIER_SIGMAS = 8;

    /** So many in a row mean that the clock has jumped. */
    private static final int OUTLIERS_TO_RESTART = 3;

    /** After a longer pause it is another experiment, whose clock owes nothing to the last. */
    private static final double LONGEST_PAUSE_HOURS = 2;

    static final CausalFilter EMPTY = new CausalFilter(new StateEstimate(FIRST_SIGMAS), Double.NEGATIVE_INFINITY, 0, 0);

    private final StateEstimate estimate;

    /** Of the last reference that was used. */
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
        if (reference.hours() - hours > LONGEST_PAUSE_HOURS) {
            return startedAt(reference);
        }
        StateEstimate next = advancedTo(reference.hours());
        double missNs = reference.residualNs() - next.value(partials(reference));
        double expectedNs = Math.hypot(reference.sigmaNs(), Math.sqrt(next.variance(partials(reference))));
        if (Math.abs(missNs) <= OUTLIER_SIGMAS * expectedNs) {
            return updated(next, reference, references);
        }
        return outliersInARow + 1 == OUTLIERS_TO_RESTART
                ? startedAt(reference)
                : new CausalFilter(estimate, hours, references, outliersInARow + 1);
    }

    /** Empty after two outliers in a row, since the clock may have jumped. */
    Optional<Calibrated> calibrated(Scan target) {
        if (outliersInARow > 1 || target.hours() - hours > Calibrator.FARTHEST_HOURS) {
            return Optional.empty();
        }
        StateEstimate now = advancedTo(target.hours());
        return Optional.of(new Calibrated(
                target, target.residualNs() - now.value(partials(target)), Math.sqrt(now.variance(partials(target)))));
    }

    /** Those used since it last started anew. */
    int references() {
        return references;
    }

    boolean endsWithOutlier() {
        return outliersInARow > 0;
    }

    private static CausalFilter startedAt(Scan reference) {
        var first = new StateEstimate(FIRST_SIGMAS);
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
            covariance[i][i] += step * WALK_PER_HOUR[i];
        }
        return later;
    }

    private static double[] partials(Scan scan) {
        return new double[] {1, 0, -scan.wet1(), scan.wet2()};
    }
}
