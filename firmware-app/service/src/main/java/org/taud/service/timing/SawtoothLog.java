package org.taud.service.timing;

import java.util.List;
import java.util.stream.Stream;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Sawtooth;

/**
 * Keeps the last few sawtooth messages, and finds each by the time at which its pulse is due. A message comes up to a
 * second before its pulse or just after it. The counter's reading comes some time after the pulse, and either can be
 * missing, so their order alone cannot pair them.
 */
final class SawtoothLog {
    private static final int KEPT = 4;
    private static final long NS_PER_S = 1_000_000_000;

    // A counter's reading may come this long before or after the receiver's first message after the same pulse.
    // The two add up to one second.
    private static final long READING_BEFORE_NS = 600_000_000;
    private static final long READING_AFTER_NS = 400_000_000;

    private final List<Sawtooth> messages =
            Stream.generate(Sawtooth::new).limit(KEPT).toList();
    private long count;

    void add(Sawtooth message) {
        messages.get((int) (count++ % KEPT)).set(message);
    }

    /**
     * Returns how early the pulse read at {@code pulseNs} was, or NaN. The fix ties the receiver's seconds to the
     * monotonic clock.
     */
    double earlyPs(long pulseNs, Fix fix) {
        for (long i = count - 1; i >= Math.max(0, count - KEPT); i--) {
            Sawtooth message = messages.get((int) (i % KEPT));
            long lateNs = pulseNs - dueNs(message, fix);
            if (lateNs >= -READING_BEFORE_NS && lateNs < READING_AFTER_NS) {
                return message.earlyPs;
            }
        }
        return Double.NaN;
    }

    /** Returns whether a pulse's message is still to come, for a receiver that sends it after the pulse. */
    static boolean isPending(Sawtooth newest, long pulseNs, long nowNs) {
        return pulseNs - newest.arrivalNs >= READING_AFTER_NS && nowNs - pulseNs < READING_BEFORE_NS;
    }

    private static long dueNs(Sawtooth message, Fix fix) {
        if (message.isOfLastPulse) {
            return message.arrivalNs;
        }
        long afterFixMs = message.unixMs - fix.unixMs();
        if (message.unixMs != Sawtooth.UNKNOWN_TIME && fix.hasTime() && Math.abs(afterFixMs) < 10_000) {
            long labelledNs = fix.arrivalNs + afterFixMs * 1_000_000;
            long leadNs = labelledNs - message.arrivalNs;
            if (leadNs > 0 && leadNs < 3 * NS_PER_S / 2) {
                return labelledNs;
            }
        }
        return message.arrivalNs + NS_PER_S;
    }
}
