package org.taud.cli.pmf;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.taud.formats.weather.Snapshot;

/** What has been traced for each target. Of two runs for one time, the newer is kept. */
final class Traces {
    private final Map<Trace.Target, NavigableMap<Instant, Trace>> byTarget = new LinkedHashMap<>();
    private final Set<String> caveats = new LinkedHashSet<>();
    private final boolean needsHumidity;

    /** Where nobody reads a warning, weather without humidity is refused. */
    Traces(List<Trace.Target> targets, boolean needsHumidity) {
        this.needsHumidity = needsHumidity;
        targets.forEach(target -> byTarget.put(target, new TreeMap<>()));
    }

    /** For the same targets, and empty. */
    Traces fresh() {
        return new Traces(targets(), needsHumidity);
    }

    List<Trace.Target> targets() {
        return List.copyOf(byTarget.keySet());
    }

    /** In order of time. */
    List<Trace> of(Trace.Target target) {
        return List.copyOf(Objects.requireNonNull(byTarget.get(target)).values());
    }

    Set<String> caveats() {
        return caveats;
    }

    void trace(Snapshot weather) {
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

    private void add(Trace.Target target, Trace trace) {
        Objects.requireNonNull(byTarget.get(target))
                .merge(
                        trace.entry().time(),
                        trace,
                        (known, next) ->
                                known.entry().run().isAfter(next.entry().run()) ? known : next);
    }
}
