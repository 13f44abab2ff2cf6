package org.taud.service.timing;

import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.reading.Fix;
import org.taud.models.clock.ClockRate;
import org.taud.service.config.Config;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;

/** The clock's modelled relativistic rate, and the offset that it has built up. */
final class Relativity {
    private final @Nullable OrbitTracker orbit;
    private final double groundRate;
    private double rate = Double.NaN;
    private long rateNs;
    private double offsetS;
    private long sinceNs;

    /** Without an orbit the clock is on the ground. */
    Relativity(Config.Station station, @Nullable OrbitTracker orbit) {
        this.orbit = orbit;
        groundRate =
                ClockRate.onGround(station.site().latitudeDeg(), station.site().heightM() - station.geoidHeightM());
    }

    void take(Fix fix) {
        if (orbit != null) {
            orbit.take(fix);
        }
    }

    /** Once a second. Returns the rate to feed forward: NaN on the ground, where it is constant and the loop learns it. */
    double advance(long ns, Moment now) {
        double next = orbit == null ? groundRate : orbit.rateAt(ns, now);
        if (Double.isNaN(rate)) {
            sinceNs = ns;
        } else {
            offsetS += (rate + next) / 2 * (ns - rateNs) / 1e9;
        }
        rate = next;
        rateNs = ns;
        return orbit == null ? Double.NaN : rate;
    }

    double rate() {
        return rate;
    }

    void write(JsonWriter json, Moment now) {
        if (Double.isNaN(rate)) {
            json.unknown("relativity_rate").unknown("relativity_offset_ns").unknown("relativity_since");
        } else {
            json.scientific("relativity_rate", rate)
                    .decimal("relativity_offset_ns", offsetS * 1e9, 9)
                    .time("relativity_since", now.unixMsAt(sinceNs));
        }
    }

    void judge(Verdict verdict, Moment now) {
        if (orbit != null) {
            orbit.judge(verdict, now);
        }
    }
}
