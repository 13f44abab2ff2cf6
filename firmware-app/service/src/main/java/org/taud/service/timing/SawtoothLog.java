package org.taud.service.timing;

import java.util.List;
import java.util.stream.Stream;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Sawtooth;

/**
 * The last few sawtooth notices, each filed under the time at which its pulse is due. A notice comes up to a second before its pulse or just after it, the counter's reading some time after, and either can be missing: so order alone cannot pair them.
 */
final class SawtoothLog {
    private static final int KEPT = 4;
    private static final long NS_PER_S = 1_000_000_000;

    // Of a counter's reading against the receiver's first message after the same pulse. Together one second.
    private static final long READING_BEFORE_NS = 600_000_000;
    private static final long READING_AFTER_NS = 400_000_000;

    private final List<Sawtooth> notices =
            Stream.generate(Sawtooth::new).limit(KEPT).toList();
    private long count;

    void add(Sawtooth notice) {
        notices.get((int) (count++ % KEPT)).set(notice);
    }

    /** How early the pulse read at {@code pulseNs} was, or NaN. The fix ties the receiver's seconds to our clock. */
    double earlyPs(long pulseNs, Fix fix) {
        for (long i = count - 1; i >= Math.max(0, count - KEPT); i--) {
            Sawtooth notice = notices.get((int) (i % KEPT));
            long lateNs = pulseNs - dueNs(notice, fix);
            if (lateNs >= -READING_BEFORE_NS && lateNs < READING_AFTER_NS) {
                return notice.earlyPs;
            }
        }
        return Double.NaN;
    }

    /** For a receiver whose notices follow their pulses. */
    static boolean isStillToCome(Sawtooth newest, long pulseNs, long nowNs) {
        return pulseNs - newest.arrivalNs >= READING_AFTER_NS && nowNs - pulseNs < READING_BEFORE_NS;
    }

    private static long dueNs(Sawtooth notice, Fix fix) {
        if (notice.isOfLastPulse) {
            return notice.arrivalNs;
        }
        long afterFixMs = notice.unixMs - fix.unixMs();
        if (notice.unixMs != Sawtooth.UNKNOWN_TIME && fix.hasTime() && Math.abs(afterFixMs) < 10_000) {
            long labelledNs = fix.arrivalNs + afterFixMs * 1_000_000;
            long noticeNs = labelledNs - notice.arrivalNs;
            if (noticeNs > 0 && noticeNs < 3 * NS_PER_S / 2) {
                return labelledNs;
            }
        }
        return notice.arrivalNs + NS_PER_S;
    }
}
