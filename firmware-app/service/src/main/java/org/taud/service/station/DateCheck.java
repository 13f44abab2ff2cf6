package org.taud.service.station;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.taud.formats.json.JsonWriter;
import org.taud.service.log.LastingFault;
import org.taud.service.log.Log;
import org.taud.service.topic.Age;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;

/** Holds the computer's date against the receiver's. A computer without a clock battery starts wrong, then jumps. */
final class DateCheck {
    private enum State {
        UNCHECKED,
        OK,
        WRONG;

        private final String word = name().toLowerCase(Locale.ROOT);
    }

    private static final double WRONG_FROM_S = 10;
    /** More than a leap second. */
    private static final long JUMP_FROM_MS = 2000;
    /** A receiver must keep to its time for this long to be believed. */
    private static final double STEADY_FOR_S = 10;

    private static final double CARRIED_FOR_S = 3600;

    /** For what depends on the date. */
    final Verdict verdict = new Verdict();

    private final Log.Source log;
    private final LastingFault wrongDate;
    private final AtomicLong jumps = new AtomicLong();
    private final Age steady = new Age();
    private final Age believed = new Age();
    /** The computer's date, and the receiver's, when the monotonic clock read 0. */
    private double systemEpochMs = Double.NaN;

    private double receiverEpochMs = Double.NaN;
    private double believedEpochMs = Double.NaN;
    private volatile State state = State.UNCHECKED;
    private volatile double aheadS;
    private volatile double lastJumpS;

    private long loggedJumps;

    DateCheck(Log.Source log) {
        this.log = log;
        wrongDate = new LastingFault(log::warning);
    }

    /** Returns whether the date has jumped, or the verdict has changed. The computer's lead is NaN without a fix. */
    boolean tick(Moment now, double systemAheadS) {
        double epochMs = now.unixMs() - now.ns() / 1e6;
        boolean hasJumped = Math.abs(epochMs - systemEpochMs) > JUMP_FROM_MS;
        if (hasJumped) {
            lastJumpS = (epochMs - systemEpochMs) / 1000;
            jumps.incrementAndGet();
        }
        systemEpochMs = epochMs;
        follow(epochMs - 1000 * systemAheadS, now);

        boolean wasWrong = state == State.WRONG;
        aheadS = (epochMs - believedEpochMs) / 1000;
        state = Double.isNaN(aheadS) ? State.UNCHECKED : Math.abs(aheadS) > WRONG_FROM_S ? State.WRONG : State.OK;
        verdict.clear().suspectIf(state == State.WRONG, "the computer's date is not the receiver's");
        return hasJumped || wasWrong != (state == State.WRONG);
    }

    void writeStatus(JsonWriter json) {
        json.text("state", state.word).integer("jumps", jumps.get());
    }

    /** On the journal's thread. */
    void logChanges() {
        if (loggedJumps != jumps.get()) {
            loggedJumps = jumps.get();
            log.warning("the computer's date jumped by " + Math.round(lastJumpS) + " s");
        }
        State now = state;
        if (now == State.WRONG) {
            wrongDate.reportFirst("the computer's date minus the receiver's is " + Math.round(aheadS) + " s");
        } else if (wrongDate.clear() && now == State.OK) {
            log.info("the computer's date is the receiver's again");
        }
    }

    /** A receiver's time is carried on by the monotonic clock for an hour, in which that cannot drift by seconds. */
    private void follow(double epochMs, Moment now) {
        if (Double.isNaN(epochMs)) {
            believedEpochMs = believed.isWithin(CARRIED_FOR_S, now) ? believedEpochMs : Double.NaN;
            return;
        }
        if (!(Math.abs(epochMs - receiverEpochMs) <= JUMP_FROM_MS)) {
            receiverEpochMs = epochMs;
            steady.mark(now.ns());
        }
        if (!steady.isWithin(STEADY_FOR_S, now) || Math.abs(epochMs - systemEpochMs) <= 1000 * WRONG_FROM_S) {
            believedEpochMs = epochMs;
            believed.mark(now.ns());
        }
    }
}
