package org.taud.jobs.pmf;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.taud.formats.plot.Plot;
import org.taud.formats.product.PmfFile;
import org.taud.jobs.Reporter;

/** The mapping coefficients and gradients of one site, traced through weather files. */
public final class SitePmf {
    private final TraceTarget target;
    private final Traces traces;

    private SitePmf(TraceTarget target, Traces traces) {
        this.target = target;
        this.traces = traces;
    }

    public static SitePmf trace(TraceTarget target, List<String> files, Reporter reporter) throws IOException {
        var traces = new Traces(List.of(target), false);
        traces.traceFiles(files, reporter);
        return new SitePmf(target, traces);
    }

    public PmfFile product() {
        var product = new PmfFile(target.wavelengthNm());
        traces.of(target).forEach(trace -> product.add(trace.entry()));
        return product;
    }

    /** Says in words how well the fitted functions follow the traced slants. */
    public String describeFit() {
        return TraceReport.fit(traces.of(target));
    }

    public Plot plot() {
        return TraceReport.plot(traces, Instant.now());
    }
}
