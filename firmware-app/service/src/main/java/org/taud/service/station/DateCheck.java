package org.taud.service.station;

import java.util.concurrent.atomic.AtomicLong;
import org.taud.service.log.LastingFault;
import org.taud.service.log.Log;
import org.taud.service.message.StatusMessage.DateState;
import org.taud.service.message.StatusMessage.DateStatus;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Age;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/**
 * Compares the computer's date with the receiver's. A computer without a clock battery starts with a wrong date, which
 * then jumps.
 */
final class DateCheck {

    private static final double WRONG_FROM_S = 10;
    /** A jump must be larger than a leap second. */
    private static final long JUMP_FROM_MS = 2000;
    /** A receiver's time that differs from the computer's must be steady for this long before it is accepted. */
    private static final double STEADY_FOR_S = 10;

    private static final double CARRIED_FOR_S = 3600;

    /** Values that depend on the date add this to their own quality. */
    final QualityFlag quality = new QualityFlag();

    private final Log.Source log;
    private final LastingFault wrongDate;
    private final AtomicLong jumps = new AtomicLong();
    private final Age steady = new Age();
    private final Age accepted = new Age();
    /** Each epoch is the date at which the monotonic clock read 0, by the computer or by the receiver. */
    private double systemEpochMs = Double.NaN;

    private double receiverEpochMs = Double.NaN;
    private double acceptedEpochMs = Double.NaN;
    private volatile DateState state = DateState.UNCHECKED;
    private volatile double aheadS;
    private volatile double lastJumpS;

    private long loggedJumps;

    DateCheck(Log.Source log) {
        this.log = log;
        wrongDate = new LastingFault(log::warning);
    }

    /** Returns whether the date has jumped or its quality has changed. {@code systemAheadS} is NaN without a fix. */
    boolean tick(Moment now, double systemAheadS) {
        double epochMs = now.unixMs() - now.ns() / 1e6;
        boolean hasJumped = Math.abs(epochMs - systemEpochMs) > JUMP_FROM_MS;
        if (hasJumped) {
            lastJumpS = (epochMs - systemEpochMs) / 1000;
            jumps.incrementAndGet();
        }
        systemEpochMs = epochMs;
        updateReceiverTime(epochMs - 1000 * systemAheadS, now);

        boolean wasWrong = state == DateState.WRONG;
        aheadS = (epochMs - acceptedEpochMs) / 1000;
        state = Double.isNaN(aheadS)
                ? DateState.UNCHECKED
                : Math.abs(aheadS) > WRONG_FROM_S ? DateState.WRONG : DateState.OK;
        quality.clear().suspectIf(state == DateState.WRONG, DateStatus.WRONG_DATE);
        return hasJumped || wasWrong != (state == DateState.WRONG);
    }

    void writeStatus(PayloadWriter<DateStatus> out) {
        out.put(DateStatus.STATE, state).put(DateStatus.JUMPS, jumps.get()).end();
    }

    /** Runs on the journal's thread. */
    void logChanges() {
        if (loggedJumps != jumps.get()) {
            loggedJumps = jumps.get();
            log.warning("the computer's date jumped by " + Math.round(lastJumpS) + " s");
        }
        DateState now = state;
        if (now == DateState.WRONG) {
            wrongDate.reportFirst("the computer's date minus the receiver's is " + Math.round(aheadS) + " s");
        } else if (wrongDate.clear() && now == DateState.OK) {
            log.info("the computer's date is the receiver's again");
        }
    }

    /** A receiver's time is carried on by the monotonic clock for an hour, in which that cannot drift by seconds. */
    private void updateReceiverTime(double epochMs, Moment now) {
        if (Double.isNaN(epochMs)) {
            acceptedEpochMs = accepted.isWithin(CARRIED_FOR_S, now) ? acceptedEpochMs : Double.NaN;
            return;
        }
        if (!(Math.abs(epochMs - receiverEpochMs) <= JUMP_FROM_MS)) {
            receiverEpochMs = epochMs;
            steady.mark(now.ns());
        }
        if (!steady.isWithin(STEADY_FOR_S, now) || Math.abs(epochMs - systemEpochMs) <= 1000 * WRONG_FROM_S) {
            acceptedEpochMs = epochMs;
            accepted.mark(now.ns());
        }
    }
}
