package org.taud.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --duration} of commands that otherwise run until stopped. */
final class DurationOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--duration", paramLabel = "S", description = "Stop after this many seconds.")
    private double seconds = Double.POSITIVE_INFINITY;

    Lifetime start() {
        if (!(seconds > 0)) {
            throw new ParameterException(command.commandLine(), "--duration must be a positive number of seconds");
        }
        return new Lifetime(seconds);
    }
}
