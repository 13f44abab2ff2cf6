package org.taud.jobs.pmf;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.taud.formats.plot.Panel;
import org.taud.formats.plot.Plot;
import org.taud.formats.plot.Points;
import org.taud.models.internal.troposphere.MappingFit;
import org.taud.models.troposphere.Pmf;

/** Describes and plots the results of ray tracing. */
final class TraceReport {
    private static final int AZIMUTH_STEP_DEG = 5;

    private TraceReport() {}

    static String fit(List<Trace> traces) {
        return String.format(
                Locale.ROOT,
                "at 10° the fit misses the traced slants by %.1f mm rms, and %.1f mm at worst",
                Math.sqrt(traces.stream()
                        .mapToDouble(trace -> Math.pow(trace.fit().rmsResidualMm(), 2))
                        .average()
                        .orElseThrow()),
                traces.stream()
                        .mapToDouble(trace -> trace.fit().maxResidualMm())
                        .max()
                        .orElseThrow());
    }

    static String span(List<Trace> traces) {
        Instant first = traces.get(0).entry().time();
        return traces.size() == 1
                ? "1 time, " + first
                : traces.size() + " times, " + first + " to "
                        + traces.get(traces.size() - 1).entry().time();
    }

    /** Plots, for each target, the time that is nearest to the present. */
    static Plot plot(Traces traces, Instant now) {
        var plot = new Plot("How the slant at 10° differs with azimuth");
        for (TraceTarget target : traces.targets()) {
            traces.of(target).stream()
                    .min(Comparator.comparing(
                            trace -> Duration.between(now, trace.entry().time()).abs()))
                    .ifPresent(trace -> draw(plot, target, trace));
        }
        return plot;
    }

    private static void draw(Plot plot, TraceTarget target, Trace trace) {
        Pmf pmf = trace.entry().pmf();
        double symmetricM = pmf.symmetricM(MappingFit.LOW_DEG);
        Panel panel = plot.addPanel(
                ("azimuth (° from north through east), " + target.name()).strip() + " at "
                        + trace.entry().time(),
                "slant minus its symmetric part (mm)",
                Panel.Scale.LINEAR);
        for (int azimuthDeg = 0; azimuthDeg <= 360; azimuthDeg += AZIMUTH_STEP_DEG) {
            panel.points("fitted", Points.Style.LINE)
                    .add(azimuthDeg, 1000 * (pmf.slantM(azimuthDeg, MappingFit.LOW_DEG) - symmetricM));
        }
        trace.fit()
                .lowSlants()
                .forEach(slant -> panel.points("traced", Points.Style.MARKERS)
                        .add(slant.azimuthDeg(), 1000 * (slant.delayM() - symmetricM)));
    }
}
