package org.taud.cli.clock;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.cli.console.PlotOption;
import org.taud.formats.UserFile;
import org.taud.jobs.UsageException;
import org.taud.jobs.clock.SeriesType;
import org.taud.jobs.clock.StabilityJob;
import org.taud.jobs.clock.StabilityTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stability",
        description = "Compute the Allan deviation and its relatives.",
        footer = "%nExample:%n  taud clock stability --nominal-hz 10e6 --plot ocxo.svg ocxo.txt",
        sortOptions = false,
        abbreviateSynopsis = true)
final class StabilityCommand implements Callable<Integer> {

    private final Console console;

    @Parameters(
            arity = "1..*",
            paramLabel = "SERIES",
            description = "One number a line, NaN for a gap; or the journal's files.")
    private List<String> files;

    @Option(names = "--type", paramLabel = "TYPE", description = "phase, in seconds, the default; or frequency.")
    private @Nullable SeriesType type;

    @Option(
            names = "--nominal-hz",
            paramLabel = "F",
            description = "The values are frequencies in hertz, near this one.")
    private @Nullable Double nominalHz;

    @Option(names = "--interval", paramLabel = "S", description = "Between values. Default: as a table's times, or 1.")
    private @Nullable Double intervalS;

    @Option(names = "--taus", split = ",", paramLabel = "S", description = "Averaging times. Default: octaves.")
    private List<Double> tausS = new ArrayList<>();

    @Option(names = "--column", paramLabel = "NAME", description = "The series is this column of a table.")
    private @Nullable String column;

    @Option(names = "--unsteered", description = "Of the journal: take the steering back out.")
    private boolean unsteered;

    @Mixin
    private PlotOption plotFile;

    StabilityCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (!isPositiveOrAbsent(intervalS) || !isPositiveOrAbsent(nominalHz)) {
            throw new UsageException("--interval and --nominal-hz must be above 0");
        }
        var request = new StabilityJob.Request(files, type, nominalHz, intervalS, tausS, column, unsteered);
        StabilityTable table = new StabilityJob(request, console).run();
        table.write(console.out());
        plotFile.write(() -> table.plot(UserFile.label(files.get(0))));
        return 0;
    }

    private static boolean isPositiveOrAbsent(@Nullable Double value) {
        return value == null || (value > 0 && Double.isFinite(value));
    }
}
