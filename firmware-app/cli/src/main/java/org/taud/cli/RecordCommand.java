package org.taud.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.jobs.instrument.RecordJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "record",
        description = "Record an instrument's bytes with their times. It sends only the model's own queries.",
        sortOptions = false)
final class RecordCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ConfigOption config;

    @Parameters(index = "0", paramLabel = "INSTRUMENT", description = "Its name in the configuration.")
    private String name;

    @Parameters(index = "1", paramLabel = "FILE", description = "A recording that is there already is added to.")
    private Path file;

    @Mixin
    private DurationOption duration;

    RecordCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        var job = new RecordJob(config.read(console), config.label(), name, console);
        try (Lifetime lifetime = duration.start()) {
            return job.run(file, lifetime::lasts) ? 0 : 1;
        }
    }
}
