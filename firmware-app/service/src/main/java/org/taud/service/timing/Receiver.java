package org.taud.service.timing;

import org.taud.formats.json.JsonWriter;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Sawtooth;
import org.taud.models.time.GpsTime;
import org.taud.models.time.Gregorian;
import org.taud.service.topic.Age;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.StaleNotice;
import org.taud.service.topic.Verdict;

/** Publishes {@code gnss}, and tells the clock whether the receiver's pulse can be trusted. */
final class Receiver {
    private static final Fix NO_FIX = new Fix();
    private static final double STALE_AFTER_S = 5;
    private static final double PULSE_MISSING_AFTER_S = 2.5;

    private final String name;
    private final boolean pulseIsWired;
    private final String silent;
    private final String noFix;
    private final String noStatus;
    private final String noUtc;
    private final LiveTopic topic;
    private final Verdict verdict = new Verdict();
    private final StaleNotice staleNotice = new StaleNotice();
    private final Fix fix = new Fix();
    private final Age fixAge = new Age();
    private final Sawtooth notice = new Sawtooth();
    private final Age noticeAge = new Age();
    private final SawtoothLog sawtooth = new SawtoothLog();
    private final Age pulseAge = new Age();
    private boolean statesItsFix;

    /** The pulse is wired if a counter or a pulse input sees it. */
    Receiver(String name, boolean pulseIsWired, LiveTopic topic) {
        this.name = name;
        this.pulseIsWired = pulseIsWired;
        this.topic = topic;
        silent = "no fresh reading from " + name;
        noFix = name + " has no fix";
        noUtc = name + " does not know GPS time minus UTC yet, so the time is the computer's";
        noStatus = name + " does not say whether it has a fix: enable NAV-PVT, RMC, GGA, 8F-AC or PVTCartesian";
    }

    /** Returns whether it is now the {@link #newestFix}. */
    boolean take(Fix next, Moment now) {
        // An epoch that only tells the time must not hide the verdict of the one before.
        boolean stated = next.status != Fix.Status.UNSTATED;
        if (!stated && statesItsFix) {
            return false;
        }
        statesItsFix = stated;
        fix.set(next);
        fixAge.mark(next.arrivalNs);
        undoRollover(now);
        publish(now);
        return true;
    }

    /** With a rollover of its date undone. */
    Fix newestFix() {
        return fix;
    }

    void take(Sawtooth next) {
        notice.set(next);
        noticeAge.mark(next.arrivalNs);
        sawtooth.add(next);
    }

    void sawPulse(long arrivalNs) {
        pulseAge.mark(arrivalNs);
    }

    void tick(Moment now) {
        if (staleNotice.isDue(!hasFreshFix(now), now)) {
            publish(now);
        }
    }

    /** Whether the pulse may be used. Any doubt goes into the verdict. */
    boolean vouchesForPulse(Moment now, Verdict doubts) {
        if (!hasFreshFix(now) && (statesItsFix || !sendsSawtooth(now))) {
            doubts.stale(silent);
            return false;
        }
        if (fix.status == Fix.Status.INVALID || (sendsSawtooth(now) && !notice.locked)) {
            doubts.suspect(noFix);
            return false;
        }
        if (!statesItsFix) {
            doubts.suspect(noStatus);
        }
        return true;
    }

    boolean sendsSawtooth(Moment now) {
        return noticeAge.isWithin(STALE_AFTER_S, now);
    }

    /** Whether the notice of the pulse that was read at this time is still to come. */
    boolean owesSawtooth(long pulseNs, Moment now) {
        return sendsSawtooth(now) && notice.isOfLastPulse && SawtoothLog.isStillToCome(notice, pulseNs, now.ns());
    }

    /** NaN if no notice belongs to the pulse that was read at this time. */
    double earlyPs(long pulseNs) {
        return sawtooth.earlyPs(pulseNs, fix);
    }

    /** The system's date minus the receiver's, with the message's own delay of up to a second. NaN if unknown. */
    double systemAheadS(Moment now) {
        return hasFreshFix(now) && hasTrustedTime(fix)
                ? (now.unixMsAt(fix.arrivalNs) - fix.unixMs()) / 1000.0
                : Double.NaN;
    }

    private boolean hasFreshFix(Moment now) {
        return fixAge.isWithin(STALE_AFTER_S, now);
    }

    /** Without a fix, receivers make dates up. */
    private static boolean hasTrustedTime(Fix fix) {
        return fix.status == Fix.Status.VALID && fix.hasTime();
    }

    /** Only a date that is whole rollovers behind the system's is moved: the system's own may be the wrong one. */
    private void undoRollover(Moment now) {
        long behindDays = Math.floorDiv(now.unixMs(), Gregorian.MS_PER_DAY) - fix.epochDay;
        long rollovers = Math.round((double) behindDays / GpsTime.ROLLOVER_DAYS);
        if (fix.hasTime() && rollovers > 0 && Math.abs(behindDays - rollovers * GpsTime.ROLLOVER_DAYS) <= 1) {
            fix.epochDay += (int) (rollovers * GpsTime.ROLLOVER_DAYS);
        }
    }

    private void publish(Moment now) {
        boolean fresh = hasFreshFix(now);
        Fix shown = fresh ? fix : NO_FIX;
        verdict.clear();
        if (!fresh) {
            verdict.stale(silent);
        } else if (fix.status != Fix.Status.VALID) {
            verdict.suspect(statesItsFix ? noFix : noStatus);
        }
        verdict.suspectIf(shown.lacksUtc, noUtc);
        JsonWriter json = topic.begin();
        if (hasTrustedTime(shown)) {
            json.time("time", shown.epochDay, shown.msOfDay);
        } else {
            json.time("time", now.unixMs());
        }
        verdict.write(json)
                .time("valid_until", now.unixMs() + (fresh ? Math.round(STALE_AFTER_S * 1000) : StaleNotice.VALID_MS));
        String pulse = pulseAge.isWithin(PULSE_MISSING_AFTER_S, now) ? "present" : "missing";
        FixFields.write(json, shown)
                .text("pulse", pulseIsWired ? pulse : null)
                .decimal("sawtooth_ns", sendsSawtooth(now) ? notice.earlyPs / 1000 : Double.NaN, 3)
                .decimal("system_ahead_s", systemAheadS(now), 3)
                .text("instrument", name);
        topic.publish();
    }
}
