package org.taud.models.calibration;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.taud.models.Light;

/**
 * The target's true direction minus its predicted one. The errors take what each baseline's scans share as one error.
 *
 * @param postfitRmsNs of the calibrated delays, once the offset is taken out
 */
public record SkyOffset(
        double eastNrad, double northNrad, double eastSigmaNrad, double northSigmaNrad, double postfitRmsNs) {

    /** Fits -(u·east + v·north)/c with equal weights. Empty unless there are two baselines that point different ways. */
    public static Optional<SkyOffset> of(List<Calibrated> targets) {
        Collection<List<Calibrated>> baselines = targets.stream()
                .collect(Collectors.groupingBy(target -> new TreeSet<>(
                        List.of(target.scan().station1(), target.scan().station2()))))
                .values();
        double uu = sum(targets, target -> u(target) * u(target));
        double uv = sum(targets, target -> u(target) * v(target));
        double vv = sum(targets, target -> v(target) * v(target));
        double determinant = uu * vv - uv * uv;
        if (baselines.size() < 2 || targets.size() < 3 || !(determinant > 1e-6 * uu * vv)) {
            return Optional.empty();
        }
        ToDoubleFunction<Calibrated> toEast = target -> (vv * u(target) - uv * v(target)) / determinant;
        ToDoubleFunction<Calibrated> toNorth = target -> (uu * v(target) - uv * u(target)) / determinant;
        double east = sum(targets, target -> toEast.applyAsDouble(target) * target.calibratedNs());
        double north = sum(targets, target -> toNorth.applyAsDouble(target) * target.calibratedNs());
        double leftNs2 =
                sum(targets, target -> Math.pow(target.calibratedNs() - east * u(target) - north * v(target), 2));
        double misfit = Math.max(1, Math.sqrt(leftNs2 / sum(targets, target -> Math.pow(target.uncertaintyNs(), 2))));
        return Optional.of(new SkyOffset(
                east,
                north,
                misfit * sigma(baselines, toEast),
                misfit * sigma(baselines, toNorth),
                Math.sqrt(leftNs2 / targets.size())));
    }

    private static double sigma(Collection<List<Calibrated>> baselines, ToDoubleFunction<Calibrated> gain) {
        return Math.sqrt(baselines.stream()
                .mapToDouble(targets ->
                        Math.pow(sum(targets, target -> gain.applyAsDouble(target) * target.modelSigmaNs()), 2)
                                + sum(
                                        targets,
                                        target -> Math.pow(
                                                gain.applyAsDouble(target)
                                                        * target.scan().sigmaNs(),
                                                2)))
                .sum());
    }

    /** In ns for each nrad. */
    private static double u(Calibrated target) {
        return -target.scan().uM() / Light.M_PER_S;
    }

    private static double v(Calibrated target) {
        return -target.scan().vM() / Light.M_PER_S;
    }

    private static double sum(List<Calibrated> targets, ToDoubleFunction<Calibrated> term) {
        return targets.stream().mapToDouble(term).sum();
    }
}
