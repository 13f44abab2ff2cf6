package org.taud.cli.vlbi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.cli.console.PlotOption;
import org.taud.formats.UserFile;
import org.taud.jobs.UsageException;
import org.taud.jobs.vlbi.CalibrateJob;
import org.taud.jobs.vlbi.CalibrationMethod;
import org.taud.jobs.vlbi.CalibrationReport;
import org.taud.models.calibration.Calibrated;
import org.taud.models.calibration.SkyOffset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calibrate",
        description = "Calibrate a target's delays by nearby quasars, and find its offset on the sky.",
        footer = "%nExample:%n  taud vlbi calibrate --stations position.cat --output target.csv residuals.csv",
        sortOptions = false,
        abbreviateSynopsis = true)
final class CalibrateCommand implements Callable<Integer> {

    private final Console console;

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
    private CalibrationMethod method = CalibrationMethod.BATCH;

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
            throw new UsageException("the segment and the sigmas must be above 0, and at most 10000");
        }
        CalibrateJob.Result result = CalibrateJob.run(
                new CalibrateJob.Request(
                        file, stationsFile, method, segmentMinutes, rateSigmaPsPerHour, zenithSigmaNs, tdmFile != null),
                console);
        List<Calibrated> targets = result.targets();
        if (outputFile != null) {
            UserFile.write(outputFile, result.table().targetsAsCsv(targets));
        }
        if (targets.isEmpty()) {
            return 1;
        }
        if (tdmFile != null) {
            UserFile.write(tdmFile, result.table().targetsAsTdm(targets));
        }
        plotFile.write(() -> CalibrationReport.plot(targets));
        Optional<SkyOffset> offset = result.offset();
        if (offset.isEmpty()) {
            console.report("there is no offset: it takes two baselines that point different ways");
        }
        console.print(asJson ? CalibrationReport.json(targets, offset) : CalibrationReport.summary(targets, offset));
        return 0;
    }
}
