package org.taud.service.timing;

import org.jspecify.annotations.Nullable;
import org.taud.hal.reading.Fix;
import org.taud.models.clock.ClockRate;
import org.taud.models.geodesy.Wgs84;
import org.taud.models.orbit.Orbit;
import org.taud.models.orbit.OrbitInterpolator;
import org.taud.models.orbit.OrbitState;
import org.taud.models.orbit.Potential;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.TimeScale;
import org.taud.models.time.Utc;
import org.taud.service.folder.OrbitFile;
import org.taud.service.topic.Age;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/**
 * Follows an orbiting clock's position and velocity: from the orbit file while that covers the time, and else from the
 * receiver. With neither, the last state is propagated under J2, since the rate matters most in holdover.
 */
final class OrbitTracker {
    private static final double FRESH_S = 5;
    private static final double MIN_HEIGHT_M = 100_000;

    /** In a second a real orbit's rate moves by under 1e-13 more than the model's. */
    private static final double MAX_RATE_CHANGE = 1e-13;

    private static final int OUTLIERS_TO_ACCEPT = 3;

    private final @Nullable OrbitFile file;
    private final OrbitState state = new OrbitState();
    private final OrbitState reported = new OrbitState();
    private final Age measuredAge = new Age();
    private @Nullable OrbitInterpolator interpolator;
    private long stateNs;
    private boolean isOnFile;
    private int outliers;

    /** This ties the receiver's time to the monotonic clock, which does not jump as the computer's date can. */
    private double taiAtAnchorS = Double.NaN;

    private long anchorNs;

    OrbitTracker(@Nullable OrbitFile file) {
        this.file = file;
    }

    void update(Fix fix) {
        if (fix.status != Fix.Status.VALID) {
            return;
        }
        if (fix.hasTime()) {
            anchorNs = fix.arrivalNs;
            taiAtAnchorS = fix.unixMs() / 1000.0 + LeapSeconds.taiMinusUtcS(fix.epochDay + Utc.UNIX_EPOCH_MJD);
        }
        reported.set(
                Wgs84.xM(fix.latitudeDeg, fix.longitudeDeg, fix.heightM),
                Wgs84.yM(fix.latitudeDeg, fix.longitudeDeg, fix.heightM),
                Wgs84.zM(fix.latitudeDeg, fix.heightM),
                fix.vxMPerS,
                fix.vyMPerS,
                fix.vzMPerS);
        double rate = ClockRate.inOrbit(reported, Potential.J2);
        if (isOnFile || !Double.isFinite(rate)) {
            return;
        }
        boolean isOutlier = Math.abs(rate - propagateTo(fix.arrivalNs)) > MAX_RATE_CHANGE;
        outliers = isOutlier ? outliers + 1 : 0;
        if (!isOutlier || outliers >= OUTLIERS_TO_ACCEPT) {
            outliers = 0;
            setState(reported, fix.arrivalNs);
        }
    }

    /** Returns the relativistic rate, or NaN if the orbit has never been known. */
    @SuppressWarnings("ReferenceEquality") // a new object marks a new file
    double rateAt(long ns, Moment now) {
        Orbit orbit = file == null ? null : file.orbit();
        if (orbit != null && (interpolator == null || interpolator.orbit() != orbit)) {
            interpolator = new OrbitInterpolator(orbit);
        }
        if (Double.isNaN(taiAtAnchorS) && interpolator != null) {
            // Without a receiver the date is read once it fits the file, and the monotonic clock carries it on.
            double taiS = TimeScale.UTC.toTaiS(now.unixMsAt(ns) / 1000.0);
            taiAtAnchorS = interpolator.orbit().covers(taiS) ? taiS : Double.NaN;
            anchorNs = ns;
        }
        double taiS = taiAtAnchorS + (ns - anchorNs) / 1e9;
        isOnFile = interpolator != null && interpolator.orbit().covers(taiS);
        if (interpolator != null && isOnFile) {
            setState(interpolator.at(taiS), ns);
        }
        return propagateTo(ns);
    }

    void check(QualityFlag quality, Moment now) {
        quality.suspectIf(file != null && !isOnFile, "orbit_file is unusable or does not cover this time");
        if (!measuredAge.hasHappened()) {
            quality.suspectIf(file == null, "no position and velocity for the relativistic rate: enable NAV-PVT");
        } else if (isTooLow()) {
            quality.suspect("the platform is orbit, but the receiver is below 100 km");
        } else if (!measuredAge.isWithin(FRESH_S, now)) {
            quality.suspect("no fresh position: the relativistic rate is from the last one, carried on");
        }
    }

    private void setState(OrbitState next, long ns) {
        state.set(next);
        stateNs = ns;
        measuredAge.mark(ns);
    }

    private double propagateTo(long ns) {
        if (!measuredAge.hasHappened()) {
            return Double.NaN;
        }
        if (!isTooLow()) {
            state.coast((ns - stateNs) / 1e9);
        }
        stateNs = ns;
        return ClockRate.inOrbit(state, Potential.J2);
    }

    private boolean isTooLow() {
        return state.heightM() < MIN_HEIGHT_M;
    }
}
