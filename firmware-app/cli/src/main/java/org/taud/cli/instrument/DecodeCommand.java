package org.taud.cli.instrument;

import java.io.IOException;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.hal.driver.Options;
import org.taud.jobs.instrument.Decodable;
import org.taud.jobs.instrument.DecodeJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code taud decode}. */
@Command(
        name = "decode",
        description = "Decode an instrument's bytes, or an archive of readings, into JSON Lines.",
        sortOptions = false)
public final class DecodeCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--model",
            required = true,
            paramLabel = "MODEL",
            completionCandidates = Decodable.Names.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private Decodable input;

    @Mixin
    private ModelOptions modelOptions;

    @Option(
            names = "--not-before",
            paramLabel = "DATE",
            description = "Move a receiver's earlier dates on by 1024 weeks, as often as needed.")
    private @Nullable Instant notBefore;

    @Parameters(paramLabel = "CAPTURE", description = "The bytes as they came, or a recording; - is standard input.")
    private String file;

    public DecodeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Options options = input instanceof Decodable.Bytes bytes
                ? modelOptions.read(given -> bytes.model().check(given))
                : modelOptions.read(none -> {});
        DecodeJob.Counts counts =
                DecodeJob.run(new DecodeJob.Request(file, input, options, notBefore), console.rawOut(), console);
        console.report(counts.accepted() + " frames accepted, " + counts.rejected() + " rejected");
        return 0;
    }
}
