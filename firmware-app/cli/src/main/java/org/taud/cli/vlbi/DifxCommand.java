package org.taud.cli.vlbi;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.LeapSecondList;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.formats.vlbi.CalcJob;
import org.taud.models.sky.NotCoveredException;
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
        // Through a draft, so that a job that fails halfway leaves no half of a model.
        Path draft = UserFile.temporary();
        draft(CalcJob.read(file), draft);
        if (outputFile == null) {
            Files.copy(draft, console.rawOut());
        } else {
            UserFile.write(outputFile, out -> Files.copy(draft, out));
        }
        return 0;
    }

    private void draft(CalcJob job, Path draft) throws IOException {
        try (Writer out = Files.newBufferedWriter(draft)) {
            var model = new ImFile(job, out, console.progress());
            model.write();
            Stream.of(LeapSecondList.expiryOn(job.start().mjd()), model.warning())
                    .flatMap(Optional::stream)
                    .forEach(warning -> console.tell("warning: " + warning));
        } catch (NotCoveredException e) {
            throw new BadInputException(UserFile.label(file) + ": " + Words.printable(String.valueOf(e.getMessage())));
        }
    }
}
