package org.taud.jobs.vlbi;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.taud.formats.Words;
import org.taud.formats.json.JsonWriter;
import org.taud.formats.plot.Panel;
import org.taud.formats.plot.Plot;
import org.taud.formats.plot.Points;
import org.taud.models.calibration.Calibrated;
import org.taud.models.calibration.SkyOffset;

/** Describes and plots a target's calibrated delays and its offset on the sky. */
public final class CalibrationReport {
    private CalibrationReport() {}

    public static String json(List<Calibrated> targets, Optional<SkyOffset> found) {
        SkyOffset offset = found.orElse(new SkyOffset(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN));
        return new JsonWriter(512)
                .begin()
                .integer("calibrated", targets.size())
                .decimal("offset_east_nrad", offset.eastNrad(), 6)
                .decimal("offset_north_nrad", offset.northNrad(), 6)
                .decimal("offset_east_sigma_nrad", offset.eastSigmaNrad(), 6)
                .decimal("offset_north_sigma_nrad", offset.northSigmaNrad(), 6)
                .decimal("postfit_rms_ps", 1000 * offset.postfitRmsNs(), 6)
                .end()
                .toString();
    }

    public static String summary(List<Calibrated> targets, Optional<SkyOffset> found) {
        return "calibrated  " + Words.count(targets.size(), "row")
                + found.map(offset -> String.format(
                                Locale.ROOT,
                                "\neast        %+.1f ± %.1f nrad\nnorth       %+.1f ± %.1f nrad\npost-fit    %.1f ps rms",
                                offset.eastNrad(),
                                offset.eastSigmaNrad(),
                                offset.northNrad(),
                                offset.northSigmaNrad(),
                                1000 * offset.postfitRmsNs()))
                        .orElse("");
    }

    public static Plot plot(List<Calibrated> targets) {
        double firstHours = targets.stream()
                .mapToDouble(target -> target.scan().hours())
                .min()
                .orElseThrow();
        var plot = new Plot("Calibrated delays of the target");
        Panel panel = plot.addPanel("hours since its first scan", "observed minus computed (ps)", Panel.Scale.LINEAR);
        targets.forEach(target -> panel.points(target.scan().baseline(), Points.Style.MARKERS)
                .add(target.scan().hours() - firstHours, 1000 * target.calibratedNs()));
        return plot;
    }
}
