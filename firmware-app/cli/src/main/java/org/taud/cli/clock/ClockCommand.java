package org.taud.cli.clock;

import org.taud.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The group {@code taud clock}. */
@Command(name = "clock", description = "Clocks: relativity in orbit, analysis, stability and steering.")
public final class ClockCommand {
    private ClockCommand() {}

    public static CommandLine create(Console console) {
        return new CommandLine(new ClockCommand())
                .addSubcommand(new RelativityCommand(console))
                .addSubcommand(new AnalyseCommand(console))
                .addSubcommand(new StabilityCommand(console))
                .addSubcommand(SteerCommand.create(console));
    }
}
