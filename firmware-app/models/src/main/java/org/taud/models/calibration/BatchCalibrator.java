package org.taud.models.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taud.models.internal.math.RobustStatistics;

/**
 * Calibrates by the least-squares fit of the HAYABUSA paper, eq. 8, whose misprints {@code docs/references.md} lists.
 * The model has a clock with a rate, and at each station a zenith delay z that is piecewise linear. With t the hours
 * since the first scan, m the wet mapping function and L the segment's length:
 *
 * <pre>
 * residual = clock + rate t - z1(t) m1 + z2(t) m2
 * z(t)     = z0 + Σ rate_k clamp(t - k L, 0, L),    k = 0, 1, ...
 * </pre>
 *
 * <p>It is fitted to the references, and subtracted from the targets. The constraint on z0 and the rejection of
 * references that are over six standard deviations off are taud's own.
 *
 * @param segmentHours L in hours, above 0; the paper has 0.5
 * @param rateSigmaNsPerHour the standard deviation in ns/h that constrains each rate_k to 0; the paper has 0.018
 * @param zenithSigmaNs the same in ns for each z0, since on a short baseline the two are nearly inseparable
 */
public record BatchCalibrator(double segmentHours, double rateSigmaNsPerHour, double zenithSigmaNs)
        implements Calibrator {
    /** The most segments that the scans may span. */
    public static final int MAX_SEGMENTS = 200;

    /**
     * The name that {@link #MAX_SEGMENTS} had in 0.1.0.
     *
     * @deprecated use {@link #MAX_SEGMENTS}
     */
    @Deprecated
    public static final int MOST_SEGMENTS = MAX_SEGMENTS;

    private static final double OUTLIER_SIGMAS = 6;
    private static final int REFERENCES_PER_OUTLIER = 500;

    /** This prior is wide enough, in ns and in ns/h, to leave the clock to the data. */
    private static final double CLOCK_PRIOR_SIGMA = 1e3;

    private static final int CLOCK_TERMS = 2;

    /** This is the median of a standard normal variable's absolute value. */
    private static final double MEDIAN_SIGMAS = 0.6745;

    /**
     * {@inheritDoc}
     *
     * @throws IllegalArgumentException if the scans span over {@link #MAX_SEGMENTS}
     */
    @Override
    public Result calibrate(List<Scan> scans) {
        double firstHours = scans.get(0).hours();
        double segments = Math.ceil((scans.get(scans.size() - 1).hours() - firstHours) / segmentHours);
        if (segments > MAX_SEGMENTS) {
            throw new IllegalArgumentException("the scans span over the limit of " + MAX_SEGMENTS + " segments");
        }
        var references =
                new ArrayList<>(scans.stream().filter(Scan::isReference).toList());
        var outliers = new ArrayList<Scan>();
        while (true) {
            var fit = new Fit(references, firstHours, (int) segments);
            double[] deviations =
                    references.stream().mapToDouble(fit::normalisedResidual).toArray();
            double worst = Arrays.stream(deviations).max().orElseThrow();
            double errorScale = Math.max(1, RobustStatistics.upperMedian(deviations) / MEDIAN_SIGMAS);
            if (!(worst > OUTLIER_SIGMAS * errorScale) || 3 * outliers.size() > references.size()) {
                var goodHours =
                        new TreeSet<>(references.stream().map(Scan::hours).toList());
                return new Result(
                        scans.stream()
                                .filter(scan -> !scan.isReference() && isNear(scan, goodHours))
                                .map(scan -> fit.calibrated(scan, errorScale))
                                .toList(),
                        outliers);
            }
            outliers.addAll(removeWorst(references, deviations, Math.max(OUTLIER_SIGMAS * errorScale, worst / 2)));
        }
    }

    /**
     * An outlier distorts the fit, so that good references look bad too. So only the worst is removed in each pass,
     * unless there are very many references.
     */
    private static List<Scan> removeWorst(List<Scan> references, double[] deviations, double minDeviation) {
        List<Scan> worst = IntStream.range(0, deviations.length)
                .filter(i -> deviations[i] >= minDeviation)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -deviations[i]))
                .limit(1 + deviations.length / REFERENCES_PER_OUTLIER)
                .map(references::get)
                .toList();
        Set<Scan> removed = Collections.newSetFromMap(new IdentityHashMap<>());
        removed.addAll(worst);
        references.removeIf(removed::contains);
        return worst;
    }

    private static boolean isNear(Scan target, NavigableSet<Double> hours) {
        return Stream.of(hours.floor(target.hours()), hours.ceiling(target.hours()))
                .anyMatch(near -> near != null && Math.abs(near - target.hours()) <= FARTHEST_HOURS);
    }

    /** A sequential least-squares fit, with the constraints as the parameters' prior covariance. */
    private final class Fit {
        private final double firstHours;
        private final int perStation;
        private final StateEstimate estimate;

        Fit(List<Scan> references, double firstHours, int segments) {
            this.firstHours = firstHours;
            perStation = 1 + segments;
            estimate = new StateEstimate(IntStream.range(-CLOCK_TERMS, 2 * perStation)
                    .mapToDouble(
                            i -> i < 0 ? CLOCK_PRIOR_SIGMA : i % perStation == 0 ? zenithSigmaNs : rateSigmaNsPerHour)
                    .toArray());
            estimate.state[0] = RobustStatistics.upperMedian(
                    references.stream().mapToDouble(Scan::residualNs).toArray());
            references.forEach(scan -> estimate.update(partials(scan), scan.residualNs(), scan.sigmaNs()));
        }

        /** Returns how far the reference is from what the others predict, in standard deviations. */
        double normalisedResidual(Scan reference) {
            double[] partials = partials(reference);
            double residualVarianceNs2 = reference.sigmaNs() * reference.sigmaNs() - estimate.variance(partials);
            return residualVarianceNs2 > 0
                    ? Math.abs(reference.residualNs() - estimate.value(partials)) / Math.sqrt(residualVarianceNs2)
                    : 0;
        }

        Calibrated calibrated(Scan target, double errorScale) {
            double[] partials = partials(target);
            return new Calibrated(
                    target,
                    target.residualNs() - estimate.value(partials),
                    errorScale * Math.sqrt(estimate.variance(partials)));
        }

        private double[] partials(Scan scan) {
            double hours = scan.hours() - firstHours;
            var partials = new double[CLOCK_TERMS + 2 * perStation];
            partials[0] = 1;
            partials[1] = hours;
            for (int i = 0; i < perStation; i++) {
                double basis = i == 0 ? 1 : Math.max(0, Math.min(hours - (i - 1) * segmentHours, segmentHours));
                partials[CLOCK_TERMS + i] = -scan.wet1() * basis;
                partials[CLOCK_TERMS + perStation + i] = scan.wet2() * basis;
            }
            return partials;
        }
    }
}
