package org.taud.cli.vlbi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.cli.console.PlotOption;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.formats.json.JsonWriter;
import org.taud.formats.plot.Panel;
import org.taud.formats.plot.Plot;
import org.taud.formats.plot.Points;
import org.taud.formats.vlbi.Antennas;
import org.taud.models.calibration.BatchCalibrator;
import org.taud.models.calibration.Calibrated;
import org.taud.models.calibration.Calibrator;
import org.taud.models.calibration.CausalCalibrator;
import org.taud.models.calibration.Scan;
import org.taud.models.calibration.SkyOffset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code taud vlbi calibrate}. */
@Command(
        name = "calibrate",
        description = "Calibrate a target's delays by nearby quasars, and find its offset on the sky.",
        footer = "%nExample:%n  taud vlbi calibrate --stations position.cat --output target.csv residuals.csv",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class CalibrateCommand implements Callable<Integer> {

    /** Whether later references count too. */
    public enum Method {
        BATCH,
        CAUSAL
    }

    private final Console console;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "OBSERVATIONS", description = "A table of observed minus computed delays.")
    private String file;

    @Option(
            names = "--stations",
            required = true,
            paramLabel = "F",
            description = "A table, position.cat or an SSC file.")
    private String stationsFile;

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "batch, the default; or causal, by earlier references only.")
    private Method method = Method.BATCH;

    @Option(
            names = "--segment-minutes",
            paramLabel = "N",
            description = "Of the batch fit's zenith delays. Default: 30.")
    private double segmentMinutes = 30;

    @Option(names = "--rate-sigma-ps-per-h", paramLabel = "N", description = "Holds each segment's rate. Default: 18.")
    private double rateSigmaPsPerHour = 18;

    @Option(names = "--zenith-sigma-ns", paramLabel = "N", description = "Holds the first zenith delays. Default: 1.")
    private double zenithSigmaNs = 1;

    @Option(names = "--output", paramLabel = "TABLE", description = "Write the target's rows, with calibrated_ns.")
    private @Nullable Path outputFile;

    @Option(names = "--tdm", paramLabel = "F", description = "Write them as a CCSDS TDM. It needs the column delay_ns.")
    private @Nullable Path tdmFile;

    @Mixin
    private PlotOption plotFile;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean asJson;

    CalibrateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (!DoubleStream.of(segmentMinutes, rateSigmaPsPerHour, zenithSigmaNs)
                .allMatch(value -> value > 0 && value <= 1e4)) {
            throw new ParameterException(
                    spec.commandLine(), "the segment and the sigmas must be above 0, and at most 10000");
        }
        var table = new ScanTable(file, new Antennas(stationsFile));
        if (tdmFile != null) {
            table.requireModelDelays();
        }
        List<Scan> wanted =
                table.rows.keySet().stream().filter(scan -> !scan.isReference()).toList();
        long names = wanted.stream()
                .map(scan -> table.rowOf(scan).text("source").toUpperCase(Locale.ROOT))
                .distinct()
                .count();
        if (names != 1) {
            throw new BadInputException(
                    UserFile.label(file) + " has " + Words.count(names, "target") + ": expected one");
        }
        List<Calibrated> targets = table.rows.keySet().stream()
                .sorted(Comparator.comparingDouble(Scan::hours).thenComparing(scan -> !scan.isReference()))
                .collect(Collectors.groupingBy(Scan::baseline, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(scans -> calibrate(scans, table).stream())
                .toList();
        if (targets.size() < wanted.size()) {
            console.tell(Words.count(wanted.size() - targets.size(), "row")
                    + " of the target left without a value, for want of good references");
        }
        if (outputFile != null) {
            UserFile.write(outputFile, table.targetsAsCsv(targets));
        }
        if (targets.isEmpty()) {
            return 1;
        }
        if (tdmFile != null) {
            UserFile.write(tdmFile, table.targetsAsTdm(targets));
        }
        plotFile.write(() -> plot(targets));
        Optional<SkyOffset> offset = SkyOffset.of(targets);
        if (offset.isEmpty()) {
            console.tell("there is no offset: it takes two baselines that point different ways");
        }
        console.print(asJson ? json(targets, offset) : summary(targets, offset));
        return 0;
    }

    private List<Calibrated> calibrate(List<Scan> scans, ScanTable table) {
        String baseline = Words.printable(scans.get(0).baseline());
        long references = scans.stream().filter(Scan::isReference).count();
        if (references < Calibrator.MIN_REFERENCES) {
            console.tell(baseline + " has too few references: " + references + ", of the " + Calibrator.MIN_REFERENCES
                    + " needed");
            return List.of();
        }
        Calibrator calibrator = method == Method.CAUSAL
                ? new CausalCalibrator()
                : new BatchCalibrator(segmentMinutes / 60, rateSigmaPsPerHour / 1000, zenithSigmaNs);
        try {
            Calibrator.Result result = calibrator.calibrate(scans);
            if (4L * result.outliers().size() > references) {
                console.tell(baseline + " is left out: over a quarter of its references are outliers");
                return List.of();
            }
            result.outliers()
                    .forEach(scan -> console.tell(table.rowOf(scan).placed("an outlier, left out of the fit")));
            return result.targets();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(baseline + ": " + e.getMessage());
        }
    }

    private static String json(List<Calibrated> targets, Optional<SkyOffset> found) {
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

    private static String summary(List<Calibrated> targets, Optional<SkyOffset> found) {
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

    private static Plot plot(List<Calibrated> targets) {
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
