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
 * The fit of the HAYABUSA campaign: a clock with a rate, and at each station a zenith delay that is linear in pieces.
 *
 * @param rateSigmaNsPerHour holds each piece's rate to zero
 * @param zenithSigmaNs holds each first zenith delay to zero: on a short baseline the two are nearly inseparable
 */
public record BatchCalibrator(double segmentHours, double rateSigmaNsPerHour, double zenithSigmaNs)
        implements Calibrator {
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

    /** Wide enough to leave the clock, in ns and ns an hour, to the data. */
    private static final double FREE = 1e3;

    private static final int CLOCK_TERMS = 2;

    /** Of a normal variable's size. */
    private static final double MEDIAN_SIGMAS = 0.6745;

    /** Throws {@link IllegalArgumentException} if the scans span over {@link #MAX_SEGMENTS}. */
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
            double[] misses = references.stream().mapToDouble(fit::missSigmas).toArray();
            double worst = Arrays.stream(misses).max().orElseThrow();
            double roughness = Math.max(1, RobustStatistics.upperMedian(misses) / MEDIAN_SIGMAS);
            if (!(worst > OUTLIER_SIGMAS * roughness) || 3 * outliers.size() > references.size()) {
                var goodHours =
                        new TreeSet<>(references.stream().map(Scan::hours).toList());
                return new Result(
                        scans.stream()
                                .filter(scan -> !scan.isReference() && isNear(scan, goodHours))
                                .map(scan -> fit.calibrated(scan, roughness))
                                .toList(),
                        outliers);
            }
            outliers.addAll(removeWorst(references, misses, Math.max(OUTLIER_SIGMAS * roughness, worst / 2)));
        }
    }

    /** An outlier bends the fit, so that good references miss too. Only among very many may several go at once. */
    private static List<Scan> removeWorst(List<Scan> references, double[] misses, double minMiss) {
        List<Scan> worst = IntStream.range(0, misses.length)
                .filter(i -> misses[i] >= minMiss)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -misses[i]))
                .limit(1 + misses.length / REFERENCES_PER_OUTLIER)
                .map(references::get)
                .toList();
        Set<Scan> leaving = Collections.newSetFromMap(new IdentityHashMap<>());
        leaving.addAll(worst);
        references.removeIf(leaving::contains);
        return worst;
    }

    private static boolean isNear(Scan target, NavigableSet<Double> hours) {
        return Stream.of(hours.floor(target.hours()), hours.ceiling(target.hours()))
                .anyMatch(near -> near != null && Math.abs(near - target.hours()) <= FARTHEST_HOURS);
    }

    /** Least squares, with the constraints as the parameters' first covariance. */
    private final class Fit {
        private final double firstHours;
        private final int perStation;
        private final StateEstimate estimate;

        Fit(List<Scan> references, double firstHours, int segments) {
            this.firstHours = firstHours;
            perStation = 1 + segments;
            estimate = new StateEstimate(IntStream.range(-CLOCK_TERMS, 2 * perStation)
                    .mapToDouble(i -> i < 0 ? FREE : i % perStation == 0 ? zenithSigmaNs : rateSigmaNsPerHour)
                    .toArray());
            estimate.state[0] = RobustStatistics.upperMedian(
                    references.stream().mapToDouble(Scan::residualNs).toArray());
            references.forEach(scan -> estimate.update(partials(scan), scan.residualNs(), scan.sigmaNs()));
        }

        /** How far the reference is from what the others predict. */
        double missSigmas(Scan reference) {
            double[] partials = partials(reference);
            double leftNs2 = reference.sigmaNs() * reference.sigmaNs() - estimate.variance(partials);
            return leftNs2 > 0 ? Math.abs(reference.residualNs() - estimate.value(partials)) / Math.sqrt(leftNs2) : 0;
        }

        Calibrated calibrated(Scan target, double roughness) {
            double[] partials = partials(target);
            return new Calibrated(
                    target,
                    target.residualNs() - estimate.value(partials),
                    roughness * Math.sqrt(estimate.variance(partials)));
        }

        private double[] partials(Scan scan) {
            double hours = scan.hours() - firstHours;
            var partials = new double[CLOCK_TERMS + 2 * perStation];
            partials[0] = 1;
            partials[1] = hours;
            for (int i = 0; i < perStation; i++) {
                double share = i == 0 ? 1 : Math.max(0, Math.min(hours - (i - 1) * segmentHours, segmentHours));
                partials[CLOCK_TERMS + i] = -scan.wet1() * share;
                partials[CLOCK_TERMS + perStation + i] = scan.wet2() * share;
            }
            return partials;
        }
    }
}
