package org.taud.jobs.export;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import org.taud.jobs.Reporter;
import org.taud.jobs.weather.WeatherSelection;
import org.taud.service.config.Config;
import org.taud.service.journal.JournalTable;

/** Writes out one table of the journal, row by row. */
public final class ExportJob {
    /**
     * What to export.
     *
     * @param to the last time, which is included
     * @param intervalS only the first reading in each span of this length is written; 0 writes all
     */
    public record Request(
            JournalTable table,
            ExportFormat format,
            Instant from,
            Instant to,
            double intervalS,
            WeatherSelection weather) {}

    private ExportJob() {}

    /** Returns how many rows the journal has in the span, written or not. */
    public static long run(Config config, Request request, Writer out, Reporter reporter) throws IOException {
        long fromMs = request.from().toEpochMilli();
        long toMs = request.to().toEpochMilli();
        var decimator = new Decimator(Math.round(request.intervalS() * 1000));
        var plain = new JournalExport(config, fromMs, toMs, decimator, out, reporter);
        long rows = switch (request.table()) {
            case METEO ->
                new MeteoExport(config, request.weather(), decimator, out, reporter)
                        .write(request.format(), fromMs, toMs);
            case CLOCK -> plain.clock();
            case HOUSEKEEPING -> plain.housekeeping();
        };
        out.flush();
        return rows;
    }
}
