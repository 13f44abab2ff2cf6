package org.taud.cli.clock;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.taud.cli.console.Console;
import org.taud.cli.console.PlotOption;
import org.taud.jobs.clock.RelativityTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "relativity",
        description = "Compute what relativity does to a clock along an orbit.",
        footer = "%nExample:%n  taud clock relativity --satellite L64 --plot grace.svg grace-c.sp3",
        sortOptions = false,
        abbreviateSynopsis = true)
final class RelativityCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "SP3", description = "The orbit, in version a to d.")
    private String file;

    @Mixin
    private OrbitOptions options;

    @Mixin
    private PlotOption plotFile;

    RelativityCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        var table = new RelativityTable(options.of(file), console);
        plotFile.write(table::plot);
        table.write(console.out());
        return 0;
    }
}
