package org.taud.cli;

import java.io.IOException;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.cli.console.JournalOptions;
import org.taud.models.time.Utc;
import org.taud.service.config.Config;
import org.taud.service.journal.JournalTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Write out what the journal holds.",
        footer = "%nExample:%n  taud export meteo --config station.toml --from 2026-03-01 --to 2026-03-02 \\%n"
                + "                    --format rinex --interval 300",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ExportCommand implements Callable<Integer> {
    enum Format {
        CSV,
        RINEX,
        CRD
    }

    private final Console console;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "TABLE", description = "meteo, clock or housekeeping.")
    private JournalTable table;

    @Mixin
    private ConfigOption file;

    @Option(names = "--from", paramLabel = "UTC", description = "Default: the journal's start.")
    private Instant from = Instant.parse("1970-01-01T00:00:00Z");

    @Option(names = "--to", paramLabel = "UTC", description = "Included. Default: its end.")
    private Instant to = Instant.parse("9999-01-01T00:00:00Z");

    @Option(names = "--format", paramLabel = "FORMAT", description = "csv, the default; or for meteo rinex or crd.")
    private Format format = Format.CSV;

    @Option(names = "--interval", paramLabel = "S", description = "Only the first reading in each such span.")
    private double intervalS;

    @Mixin
    private JournalOptions journal;

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (to.isBefore(from)) {
            throw new ParameterException(spec.commandLine(), "--to is before --from");
        }
        if (!(intervalS >= 0 && intervalS <= Utc.S_PER_DAY)) {
            throw new ParameterException(spec.commandLine(), "--interval must be from 0 to 86400");
        }
        if (table != JournalTable.METEO && format != Format.CSV) {
            throw new ParameterException(spec.commandLine(), "only meteo can be written as RINEX or CRD");
        }
        Config config = file.read(console);
        var thinning = new Thinning(Math.round(intervalS * 1000));
        var plain = new JournalExport(console, config, from.toEpochMilli(), to.toEpochMilli(), thinning);
        long rows = switch (table) {
            case METEO ->
                new MeteoExport(console, config, journal, thinning)
                        .write(format, from.toEpochMilli(), to.toEpochMilli());
            case CLOCK -> plain.clock();
            case HOUSEKEEPING -> plain.housekeeping();
        };
        console.out().flush();
        if (rows == 0) {
            console.tell("the journal has nothing for that time");
        }
        return 0;
    }
}
