package org.taud.cli.clock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.UserFile;
import org.taud.jobs.clock.AnalyseJob;
import org.taud.jobs.clock.AnalysisPage;
import org.taud.jobs.clock.AnalysisReport;
import org.taud.jobs.clock.AnalysisTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyse",
        aliases = "analyze",
        description = "Take relativity out of a clock in orbit, and see what is left.",
        footer = "%nExample:%n  taud clock analyse --satellite L64 --clock uso.csv --housekeeping power.csv \\%n"
                + "                     --report uso.html grace-c.sp3",
        sortOptions = false,
        abbreviateSynopsis = true)
final class AnalyseCommand implements Callable<Integer> {

    private final Console console;

    @Parameters(paramLabel = "SP3", description = "The orbit, and by default the clock.")
    private String file;

    @Mixin
    private OrbitOptions options;

    @Option(names = "--clock", paramLabel = "TABLE", description = "time and offset_ns, or a journal file.")
    private List<String> clockFiles = new ArrayList<>();

    @Option(names = "--housekeeping", paramLabel = "TABLE", description = "time and a column for each sensor.")
    private List<String> housekeepingFiles = new ArrayList<>();

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Take either of the two from this station's journal.")
    private @Nullable String configFile;

    @Option(
            names = "--restore-conventional",
            description = "Put -2 r.v/c² back into a clock that has it taken out, as the IGS's have.")
    private boolean restoresConventional;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write one page with the plots.")
    private @Nullable Path reportFile;

    @Option(names = "--output", paramLabel = "TABLE", description = "Write the three series, also detrended.")
    private @Nullable Path seriesFile;

    @Option(names = "--spectra", paramLabel = "TABLE", description = "Write their Welch spectra.")
    private @Nullable Path spectraFile;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean asJson;

    AnalyseCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        var request = new AnalyseJob.Request(
                options.of(file), clockFiles, housekeepingFiles, configFile, restoresConventional);
        AnalysisReport report = new AnalyseJob(request, console).run();
        console.print(asJson ? report.json() : report.text());
        if (reportFile != null) {
            UserFile.write(reportFile, new AnalysisPage(report).html());
        }
        if (seriesFile != null) {
            UserFile.write(seriesFile, AnalysisTables.series(report));
        }
        if (spectraFile != null) {
            UserFile.write(spectraFile, AnalysisTables.spectra(report));
        }
        return 0;
    }
}
