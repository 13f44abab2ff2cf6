package org.taud.models.calibration;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.taud.models.Light;

/**
 * The target's true direction minus its predicted one, as in the HAYABUSA paper, eq. 3, 6 and 7. The standard
 * deviations are taud's own: they treat a baseline's calibration as one error that all its scans share.
 *
 * @param eastNrad the angle on the sky towards the east, in nanoradians
 * @param northNrad the angle towards the north, in nanoradians
 * @param eastSigmaNrad the standard deviation of the first, in nanoradians
 * @param northSigmaNrad that of the second, in nanoradians
 * @param postfitRmsNs the rms of the calibrated delays in ns, once the offset is subtracted
 */
public record SkyOffset(
        double eastNrad, double northNrad, double eastSigmaNrad, double northSigmaNrad, double postfitRmsNs) {

    /**
     * {@return the fit of -(u·east + v·north)/c to the calibrated delays, with equal weights} It is empty without three
     * scans on two baselines that point in different directions.
     *
     * @param targets the calibrated scans of one target, on all baselines
     */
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
        double sumOfSquaresNs2 =
                sum(targets, target -> Math.pow(target.calibratedNs() - east * u(target) - north * v(target), 2));
        double errorScale =
                Math.max(1, Math.sqrt(sumOfSquaresNs2 / sum(targets, target -> Math.pow(target.uncertaintyNs(), 2))));
        return Optional.of(new SkyOffset(
                east,
                north,
                errorScale * sigma(baselines, toEast),
                errorScale * sigma(baselines, toNorth),
                Math.sqrt(sumOfSquaresNs2 / targets.size())));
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

    /** Returns the derivative of the delay for an offset to the east, in ns per nrad. */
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
