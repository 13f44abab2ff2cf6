package org.taud.jobs.pmf;

import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.taud.formats.weather.WeatherFiles;
import org.taud.formats.weather.WeatherSnapshot;
import org.taud.jobs.Reporter;

/** The traces of each target. If two runs of the weather model give the same time, the newer is kept. */
final class Traces {
    private final Map<TraceTarget, NavigableMap<Instant, Trace>> byTarget = new LinkedHashMap<>();
    private final Set<String> caveats = new LinkedHashSet<>();
    private final boolean needsHumidity;

    /**
     * Set {@code needsHumidity} for unattended work, where nobody would read a warning that the humidity is missing.
     */
    Traces(List<TraceTarget> targets, boolean needsHumidity) {
        this.needsHumidity = needsHumidity;
        targets.forEach(target -> byTarget.put(target, new TreeMap<>()));
    }

    /** Returns an empty collection for the same targets. */
    Traces emptyCopy() {
        return new Traces(targets(), needsHumidity);
    }

    List<TraceTarget> targets() {
        return List.copyOf(byTarget.keySet());
    }

    /** Returns the traces of a target in order of time. */
    List<Trace> of(TraceTarget target) {
        return List.copyOf(Objects.requireNonNull(byTarget.get(target)).values());
    }

    void addCaveat(String caveat) {
        caveats.add(caveat);
    }

    /** Traces every time in the weather files, and reports their caveats. */
    void traceFiles(List<String> files, Reporter reporter) throws IOException {
        try (WeatherFiles weather = WeatherFiles.open(files)) {
            reporter.expectSteps(weather.snapshots().size());
            for (WeatherSnapshot snapshot : weather.snapshots()) {
                trace(snapshot);
                reporter.stepDone();
            }
        }
        reportCaveats(reporter);
    }

    /** Reports the caveats that have been gathered since the last call. */
    void reportCaveats(Reporter reporter) {
        caveats.forEach(reporter::warn);
        caveats.clear();
    }

    void trace(WeatherSnapshot weather) {
        if (needsHumidity && !weather.hasHumidity()) {
            throw weather.error("the humidity is missing");
        }
        targets().forEach(target -> add(target, Trace.of(weather, target)));
        caveats.addAll(weather.caveats());
    }

    void addAll(Traces other) {
        targets().forEach(target -> other.of(target).forEach(trace -> add(target, trace)));
        caveats.addAll(other.caveats);
    }

    private void add(TraceTarget target, Trace trace) {
        Objects.requireNonNull(byTarget.get(target))
                .merge(
                        trace.entry().time(),
                        trace,
                        (known, next) ->
                                known.entry().run().isAfter(next.entry().run()) ? known : next);
    }
}
