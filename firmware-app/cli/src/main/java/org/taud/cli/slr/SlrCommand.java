package org.taud.cli.slr;

import org.taud.cli.console.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The group {@code taud slr}. */
@Command(name = "slr", description = "Laser ranging: predictions, residuals and CRD files.")
public final class SlrCommand {
    private SlrCommand() {}

    public static CommandLine create(Console console) {
        return new CommandLine(new SlrCommand())
                .addSubcommand(new PredictCommand(console))
                .addSubcommand(new ResidualsCommand(console))
                .addSubcommand(new AnnotateCommand(console));
    }
}
