package org.taud.cli.vlbi;

import org.taud.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The group {@code taud vlbi}. */
@Command(name = "vlbi", description = "VLBI: delays for quasars and spacecraft, and their calibration.")
public final class VlbiCommand {
    private VlbiCommand() {}

    public static CommandLine create(Console console) {
        return new CommandLine(new VlbiCommand())
                .addSubcommand(new DelayCommand(console))
                .addSubcommand(new DifxCommand(console))
                .addSubcommand(new CalibrateCommand(console));
    }
}
