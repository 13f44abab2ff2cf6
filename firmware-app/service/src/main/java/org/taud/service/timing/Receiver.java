package org.taud.service.timing;

import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Sawtooth;
import org.taud.models.time.GpsTime;
import org.taud.models.time.Gregorian;
import org.taud.service.message.GnssMessage;
import org.taud.service.message.WithFix;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Age;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;
import org.taud.service.topic.StaleNotice;

/** Publishes {@code gnss}, and tells the clock whether the receiver's pulse can be trusted. */
final class Receiver {
    private static final Fix NO_FIX = new Fix();
    private static final double STALE_AFTER_S = 5;
    private static final double PULSE_MISSING_AFTER_S = 2.5;

    private final String name;
    private final boolean pulseIsWired;
    private final String silenceReason;
    private final String noFix;
    private final String noStatus;
    private final String noUtc;
    private final LiveTopic<GnssMessage> topic;
    private final QualityFlag quality = new QualityFlag();
    private final StaleNotice staleNotice = new StaleNotice();
    private final Fix fix = new Fix();
    private final Age fixAge = new Age();
    private final Sawtooth lastSawtooth = new Sawtooth();
    private final Age sawtoothAge = new Age();
    private final SawtoothLog sawtoothLog = new SawtoothLog();
    private final Age pulseAge = new Age();
    private boolean reportsFixStatus;

    /** The pulse is wired if a counter or a pulse input sees it. */
    Receiver(String name, boolean pulseIsWired, LiveTopic<GnssMessage> topic) {
        this.name = name;
        this.pulseIsWired = pulseIsWired;
        this.topic = topic;
        silenceReason = "no fresh reading from " + name;
        noFix = name + " has no fix";
        noUtc = name + " does not know GPS time minus UTC yet, so the time is the computer's";
        noStatus = name + " does not say whether it has a fix: enable NAV-PVT, RMC, GGA, 8F-AC or PVTCartesian";
    }

    /** Returns whether it is now the {@link #newestFix}. */
    boolean updateFix(Fix next, Moment now) {
        // An epoch that holds only the time must not hide the fix status of the one before.
        boolean stated = next.status != Fix.Status.UNSTATED;
        if (!stated && reportsFixStatus) {
            return false;
        }
        reportsFixStatus = stated;
        fix.set(next);
        fixAge.mark(next.arrivalNs);
        undoRollover(now);
        publish(now);
        return true;
    }

    /** Returns the newest fix, with a week rollover of its date corrected. */
    Fix newestFix() {
        return fix;
    }

    void addSawtooth(Sawtooth next) {
        lastSawtooth.set(next);
        sawtoothAge.mark(next.arrivalNs);
        sawtoothLog.add(next);
    }

    void markPulse(long arrivalNs) {
        pulseAge.mark(arrivalNs);
    }

    void tick(Moment now) {
        if (staleNotice.isDue(!hasFreshFix(now), now)) {
            publish(now);
        }
    }

    /** Returns whether the pulse may be used, and adds any reason against it to the clock's quality. */
    boolean checkPulse(Moment now, QualityFlag clockQuality) {
        if (!hasFreshFix(now) && (reportsFixStatus || !sendsSawtooth(now))) {
            clockQuality.stale(silenceReason);
            return false;
        }
        if (fix.status == Fix.Status.INVALID || (sendsSawtooth(now) && !lastSawtooth.locked)) {
            clockQuality.suspect(noFix);
            return false;
        }
        if (!reportsFixStatus) {
            clockQuality.suspect(noStatus);
        }
        return true;
    }

    boolean sendsSawtooth(Moment now) {
        return sawtoothAge.isWithin(STALE_AFTER_S, now);
    }

    /** Returns whether the sawtooth of the pulse that was read at this time is still to come. */
    boolean isSawtoothPending(long pulseNs, Moment now) {
        return sendsSawtooth(now)
                && lastSawtooth.isOfLastPulse
                && SawtoothLog.isPending(lastSawtooth, pulseNs, now.ns());
    }

    /** Returns how early the pulse that was read at this time was, or NaN if no sawtooth message belongs to it. */
    double earlyPs(long pulseNs) {
        return sawtoothLog.earlyPs(pulseNs, fix);
    }

    /**
     * Returns the system's date minus the receiver's, or NaN. It includes the message's own delay of up to a second.
     */
    double systemAheadS(Moment now) {
        return hasFreshFix(now) && hasTrustedTime(fix)
                ? (now.unixMsAt(fix.arrivalNs) - fix.unixMs()) / 1000.0
                : Double.NaN;
    }

    private boolean hasFreshFix(Moment now) {
        return fixAge.isWithin(STALE_AFTER_S, now);
    }

    /** Without a fix, receivers report wrong dates. */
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
        quality.clear();
        if (!fresh) {
            quality.stale(silenceReason);
        } else if (fix.status != Fix.Status.VALID) {
            quality.suspect(reportsFixStatus ? noFix : noStatus);
        }
        quality.suspectIf(shown.lacksUtc, noUtc);
        PayloadWriter<GnssMessage> out = topic.begin();
        if (hasTrustedTime(shown)) {
            out.put(GnssMessage.TIME, shown.epochDay, shown.msOfDay);
        } else {
            out.put(GnssMessage.TIME, now.unixMs());
        }
        long validMs = fresh ? Math.round(STALE_AFTER_S * 1000) : StaleNotice.VALID_MS;
        quality.write(out).put(GnssMessage.VALID_UNTIL, now.unixMs() + validMs);
        GnssMessage.Pulse pulse =
                pulseAge.isWithin(PULSE_MISSING_AFTER_S, now) ? GnssMessage.Pulse.PRESENT : GnssMessage.Pulse.MISSING;
        WithFix.write(out, shown)
                .put(GnssMessage.PULSE, pulseIsWired ? pulse : null)
                .put(GnssMessage.SAWTOOTH_NS, sendsSawtooth(now) ? lastSawtooth.earlyPs / 1000 : Double.NaN)
                .put(GnssMessage.SYSTEM_AHEAD_S, systemAheadS(now))
                .put(GnssMessage.INSTRUMENT, name);
        topic.publish();
    }
}
