package org.taud.jobs.pmf;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.taud.formats.plot.Plot;
import org.taud.jobs.Reporter;
import org.taud.service.config.Config;

/** Brings the products of a station's optical telescopes up to date. No product changes before {@link #save}. */
public final class StationPmfJob {
    private final Config config;
    private final Reporter reporter;
    private final StationProducts products;
    private final Traces traces;

    /** The label names the configuration in messages. */
    public StationPmfJob(Config config, String label, Reporter reporter) {
        this.config = config;
        this.reporter = reporter;
        products = new StationProducts(config, label, reporter);
        traces = new Traces(products.targets(), true);
    }

    public void traceFiles(List<String> files) throws IOException {
        traces.traceFiles(files, reporter);
    }

    /** Downloads and traces the newest forecast. If the products have that run already, it returns the run's start. */
    public Optional<Instant> traceForecast(Instant now) throws IOException, InterruptedException {
        Optional<Instant> inPlace =
                new ForecastDownload(config.forecast(), reporter).addNewest(now, products::hasRun, traces);
        traces.reportCaveats(reporter);
        return inPlace;
    }

    public Plot plot() {
        return TraceReport.plot(traces, Instant.now());
    }

    /** Adds what was traced to the product files, and writes a summary for each telescope. */
    public void save(Writer summary) throws IOException {
        products.save(traces, summary);
    }
}
