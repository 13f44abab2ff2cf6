package org.taud.cli.vlbi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.UserFile;
import org.taud.jobs.vlbi.DifxJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "difx",
        description = "Turn a DiFX job into the delay model that the correlator reads.",
        footer = "%nExample:%n  taud vlbi difx job_1.calc --output job_1.im",
        abbreviateSynopsis = true)
final class DifxCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "JOB.calc", description = "As vex2difx writes it.")
    private String file;

    @Option(names = "--output", paramLabel = "JOB.im", description = "Default: standard output.")
    private @Nullable Path outputFile;

    DifxCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Path model = DifxJob.run(file, console);
        if (outputFile == null) {
            Files.copy(model, console.rawOut());
        } else {
            UserFile.write(outputFile, out -> Files.copy(model, out));
        }
        return 0;
    }
}
