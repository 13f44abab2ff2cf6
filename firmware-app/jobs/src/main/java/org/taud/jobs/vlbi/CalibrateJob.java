package org.taud.jobs.vlbi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.formats.vlbi.Antennas;
import org.taud.formats.vlbi.ScanTable;
import org.taud.jobs.Reporter;
import org.taud.models.calibration.BatchCalibrator;
import org.taud.models.calibration.Calibrated;
import org.taud.models.calibration.Calibrator;
import org.taud.models.calibration.CausalCalibrator;
import org.taud.models.calibration.Scan;
import org.taud.models.calibration.SkyOffset;
import org.taud.models.internal.vlbi.BaselineCalibration;

/** Calibrates the delays of one target by those of nearby quasars, baseline by baseline. */
public final class CalibrateJob {
    /**
     * What to calibrate. The three numbers are those of {@link BatchCalibrator}, and the causal method ignores them.
     *
     * @param needsModelDelays whether to refuse a table from which no TDM could be written
     */
    public record Request(
            String file,
            String stationsFile,
            CalibrationMethod method,
            double segmentMinutes,
            double rateSigmaPsPerHour,
            double zenithSigmaNs,
            boolean needsModelDelays) {}

    /** The table that was read, and those scans of its target that could be calibrated. */
    public record Result(ScanTable table, List<Calibrated> targets) {
        /** Fits the offset of the target on the sky. It is empty without two baselines that point different ways. */
        public Optional<SkyOffset> offset() {
            return SkyOffset.of(targets);
        }
    }

    private CalibrateJob() {}

    public static Result run(Request request, Reporter reporter) {
        var table = new ScanTable(request.file(), new Antennas(request.stationsFile()));
        if (request.needsModelDelays()) {
            table.requireModelDelays();
        }
        List<Scan> wanted =
                table.scans().stream().filter(scan -> !scan.isReference()).toList();
        long names = wanted.stream()
                .map(scan -> table.rowOf(scan).text("source").toUpperCase(Locale.ROOT))
                .distinct()
                .count();
        if (names != 1) {
            throw new BadInputException(
                    UserFile.label(request.file()) + " has " + Words.count(names, "target") + ": expected one");
        }
        var targets = new ArrayList<Calibrated>();
        for (List<Scan> scans : BaselineCalibration.byBaseline(table.scans())) {
            targets.addAll(calibrate(scans, calibrator(request), table, reporter));
        }
        if (targets.size() < wanted.size()) {
            reporter.report(Words.count(wanted.size() - targets.size(), "row")
                    + " of the target left without a value, for want of good references");
        }
        return new Result(table, List.copyOf(targets));
    }

    private static Calibrator calibrator(Request request) {
        return request.method() == CalibrationMethod.CAUSAL
                ? new CausalCalibrator()
                : new BatchCalibrator(
                        request.segmentMinutes() / 60, request.rateSigmaPsPerHour() / 1000, request.zenithSigmaNs());
    }

    private static List<Calibrated> calibrate(
            List<Scan> scans, Calibrator calibrator, ScanTable table, Reporter reporter) {
        String baseline = Words.printable(scans.get(0).baseline());
        BaselineCalibration result;
        try {
            result = BaselineCalibration.of(scans, calibrator);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(baseline + ": " + e.getMessage());
        }
        switch (result.status()) {
            case TOO_FEW_REFERENCES ->
                reporter.report(baseline + " has too few references: " + result.references() + ", of the "
                        + Calibrator.MIN_REFERENCES + " needed");
            case TOO_MANY_OUTLIERS ->
                reporter.report(baseline + " is left out: over a quarter of its references are outliers");
            case CALIBRATED ->
                result.outliers()
                        .forEach(scan ->
                                reporter.report(table.rowOf(scan).withLocation("an outlier, left out of the fit")));
        }
        return result.targets();
    }
}
