package org.taud.cli.slr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.cli.console.JournalOptions;
import org.taud.jobs.slr.AnnotateJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "annotate",
        description = "Give a CRD its weather (record 20) and troposphere (record 12) from the journal.",
        footer = "%nExample:%n  taud slr annotate --config station.toml pass.npt > annotated.npt",
        sortOptions = false,
        abbreviateSynopsis = true)
final class AnnotateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "CRD", description = "Every other line stays as it is.")
    private String crdFile;

    @Mixin
    private ConfigOption file;

    @Option(names = "--cpf", paramLabel = "PATH", description = "Gives the elevations. Default: the targets_dir.")
    private List<String> cpfFiles = new ArrayList<>();

    @Mixin
    private JournalOptions journal;

    AnnotateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        var request = new AnnotateJob.Request(file.read(console), file.label(), crdFile, cpfFiles, journal.selection());
        return new AnnotateJob(request, console).run(console.bytesOut()) ? 0 : 1;
    }
}
