package org.taud.service.timing;

import org.jspecify.annotations.Nullable;
import org.taud.hal.reading.Fix;
import org.taud.models.clock.ClockRate;
import org.taud.service.config.Config;
import org.taud.service.message.ClockMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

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

    void update(Fix fix) {
        if (orbit != null) {
            orbit.update(fix);
        }
    }

    /**
     * Is called once a second. Returns the rate to feed forward, or NaN on the ground, where the rate is constant and
     * the loop learns it.
     */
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

    void write(PayloadWriter<ClockMessage> out, Moment now) {
        if (Double.isNaN(rate)) {
            out.putNull(ClockMessage.RELATIVITY_RATE)
                    .putNull(ClockMessage.RELATIVITY_OFFSET_NS)
                    .putNull(ClockMessage.RELATIVITY_SINCE);
        } else {
            out.put(ClockMessage.RELATIVITY_RATE, rate)
                    .put(ClockMessage.RELATIVITY_OFFSET_NS, offsetS * 1e9)
                    .put(ClockMessage.RELATIVITY_SINCE, now.unixMsAt(sinceNs));
        }
    }

    void check(QualityFlag quality, Moment now) {
        if (orbit != null) {
            orbit.check(quality, now);
        }
    }
}
