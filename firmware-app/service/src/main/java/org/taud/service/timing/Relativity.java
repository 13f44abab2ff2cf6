package org.taud.service.timing;

import org.taud.formats.json.JsonWriter;
import org.taud.hal.reading.Fix;
import org.taud.models.clock.ClockRate;
import org.taud.models.geodesy.Wgs84;
import org.taud.service.config.Config;
import org.taud.service.topic.Age;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;

/** The clock's modelled relativistic rate, and the offset that it has built up. */
final class Relativity {
    private static final double FRESH_S = 5;

    /** In low orbit the trapezoid rule is good to 2 ps a day at this step. After a longer gap the sum starts anew. */
    private static final double LONGEST_GAP_S = 60;

    private static final double LOWEST_ORBIT_M = 100_000;

    private final boolean inOrbit;
    private final double groundRate;
    private final Age age = new Age();
    private double rate;
    private long rateNs;
    private double offsetS;
    private long sinceNs;
    private boolean tooLow;

    Relativity(Config.Station station, Config.Platform platform) {
        inOrbit = platform == Config.Platform.ORBIT;
        groundRate =
                ClockRate.onGround(station.site().latitudeDeg(), station.site().heightM() - station.geoidHeightM());
    }

    /** The rate at this fix, or NaN on the ground and without a velocity. */
    double take(Fix fix) {
        if (!inOrbit) {
            return Double.NaN;
        }
        double next = ClockRate.inOrbit(
                Wgs84.xM(fix.latitudeDeg, fix.longitudeDeg, fix.heightM),
                Wgs84.yM(fix.latitudeDeg, fix.longitudeDeg, fix.heightM),
                Wgs84.zM(fix.latitudeDeg, fix.heightM),
                fix.vxMPerS,
                fix.vyMPerS,
                fix.vzMPerS);
        if (!Double.isFinite(next)) {
            return Double.NaN;
        }
        tooLow = fix.heightM < LOWEST_ORBIT_M;
        integrate(next, fix.arrivalNs);
        return next;
    }

    void write(JsonWriter json, long atNs, Moment now) {
        if (!inOrbit) {
            integrate(groundRate, atNs);
        }
        if (age.isWithin(FRESH_S, now)) {
            json.scientific("relativity_rate", rate)
                    .decimal("relativity_offset_ns", (offsetS + rate * (atNs - rateNs) / 1e9) * 1e9, 9)
                    .time("relativity_since", now.unixMsAt(sinceNs));
        } else {
            json.unknown("relativity_rate").unknown("relativity_offset_ns").unknown("relativity_since");
        }
    }

    void judge(Verdict verdict, Moment now) {
        if (inOrbit && !age.isWithin(FRESH_S, now)) {
            verdict.suspect("no position and velocity for the relativistic rate: enable NAV-PVT");
        } else if (tooLow) {
            verdict.suspect("the platform is orbit, but the receiver is below 100 km");
        }
    }

    private void integrate(double next, long ns) {
        double elapsedS = (ns - rateNs) / 1e9;
        if (!age.hasHappened() || (inOrbit && elapsedS > LONGEST_GAP_S)) {
            offsetS = 0;
            sinceNs = ns;
        } else {
            offsetS += (rate + next) / 2 * elapsedS;
        }
        rate = next;
        rateNs = ns;
        age.mark(ns);
    }
}
