package org.taud.cli;

import java.io.IOException;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.cli.console.JournalOptions;
import org.taud.jobs.UsageException;
import org.taud.jobs.export.ExportFormat;
import org.taud.jobs.export.ExportJob;
import org.taud.models.time.Utc;
import org.taud.service.journal.JournalTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write out what the journal holds.",
        footer = "%nExample:%n  taud export meteo --config station.toml --from 2026-03-01 --to 2026-03-02 \\%n"
                + "                    --format rinex --interval 300",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ExportCommand implements Callable<Integer> {

    private final Console console;

    @Parameters(paramLabel = "TABLE", description = "meteo, clock or housekeeping.")
    private JournalTable table;

    @Mixin
    private ConfigOption file;

    @Option(names = "--from", paramLabel = "UTC", description = "Default: the journal's start.")
    private Instant from = Instant.parse("1970-01-01T00:00:00Z");

    @Option(names = "--to", paramLabel = "UTC", description = "Included. Default: its end.")
    private Instant to = Instant.parse("9999-01-01T00:00:00Z");

    @Option(names = "--format", paramLabel = "FORMAT", description = "csv, the default; or for meteo rinex or crd.")
    private ExportFormat format = ExportFormat.CSV;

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
            throw new UsageException("--to is before --from");
        }
        if (!(intervalS >= 0 && intervalS <= Utc.S_PER_DAY)) {
            throw new UsageException("--interval must be from 0 to 86400");
        }
        if (table != JournalTable.METEO && format != ExportFormat.CSV) {
            throw new UsageException("only meteo can be written as RINEX or CRD");
        }
        var request = new ExportJob.Request(table, format, from, to, intervalS, journal.selection());
        if (ExportJob.run(file.read(console), request, console.out(), console) == 0) {
            console.report("the journal has nothing for that time");
        }
        return 0;
    }
}
