package org.taud.models.internal.vlbi;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.taud.models.calibration.Calibrated;
import org.taud.models.calibration.Calibrator;
import org.taud.models.calibration.Scan;

/**
 * The calibration of a target on one baseline, with the tests that decide whether it may be used.
 *
 * @param status whether the baseline could be calibrated
 * @param references how many scans of reference quasars it has
 * @param targets the calibrated scans of the target; empty unless the status is {@link Status#CALIBRATED}
 * @param outliers the references that the fit rejected
 */
public record BaselineCalibration(Status status, long references, List<Calibrated> targets, List<Scan> outliers) {
    /** The outcome for a baseline. */
    public enum Status {
        /** The fit may be used. */
        CALIBRATED,
        /** There are fewer than {@link Calibrator#MIN_REFERENCES} references, so no fit was made. */
        TOO_FEW_REFERENCES,
        /** Over a quarter of the references are outliers, so the fit is not trusted. */
        TOO_MANY_OUTLIERS
    }

    /**
     * Sorts scans as a {@link Calibrator} needs them. At equal times a reference comes before the target.
     *
     * @param scans of any baselines, in any order
     * @return the scans of each baseline in order of time, with the baselines in order of name
     */
    public static List<List<Scan>> byBaseline(List<Scan> scans) {
        return List.copyOf(scans.stream()
                .sorted(Comparator.comparingDouble(Scan::hours).thenComparing(scan -> !scan.isReference()))
                .collect(Collectors.groupingBy(Scan::baseline, TreeMap::new, Collectors.toList()))
                .values());
    }

    /**
     * Calibrates one baseline.
     *
     * @param scans its scans in order of time
     * @param calibrator the method
     * @return the result, with the units and signs of {@link Calibrated}
     */
    public static BaselineCalibration of(List<Scan> scans, Calibrator calibrator) {
        long references = scans.stream().filter(Scan::isReference).count();
        if (references < Calibrator.MIN_REFERENCES) {
            return new BaselineCalibration(Status.TOO_FEW_REFERENCES, references, List.of(), List.of());
        }
        Calibrator.Result result = calibrator.calibrate(scans);
        return 4L * result.outliers().size() > references
                ? new BaselineCalibration(Status.TOO_MANY_OUTLIERS, references, List.of(), result.outliers())
                : new BaselineCalibration(Status.CALIBRATED, references, result.targets(), result.outliers());
    }
}
