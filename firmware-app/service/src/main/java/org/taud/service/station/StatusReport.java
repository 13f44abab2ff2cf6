package org.taud.service.station;

import java.util.List;
import java.util.function.Consumer;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.service.log.LastingFault;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.StatusMessage.InstrumentState;
import org.taud.service.message.StatusMessage.InstrumentStatus;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Age;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Version;

/** Publishes {@code status} each second, with the state of each instrument. */
final class StatusReport {

    /** Derives an instrument's state from the way in which its feed's counters change. */
    private static final class InstrumentMonitor {
        private final Feed feed;
        private final double silentAfterS;
        private final Age acceptedAge = new Age();
        private final Age rejectedAge = new Age();
        private final Age openedAge = new Age();
        private long accepted;
        private long rejected;
        private long outages;
        private volatile InstrumentState state = InstrumentState.OPENING;
        private volatile boolean isQuiet;
        private final LastingFault silence;

        InstrumentMonitor(Feed feed) {
            this.feed = feed;
            silence = new LastingFault(feed.log()::warning);
            silentAfterS = feed.device().instrument().silentAfterS();
        }

        void write(PayloadWriter<InstrumentStatus> out, Moment now) {
            if (feed.accepted() != accepted) {
                accepted = feed.accepted();
                acceptedAge.mark(now.ns());
            }
            if (feed.rejected() != rejected) {
                rejected = feed.rejected();
                rejectedAge.mark(now.ns());
            }
            if (!feed.isOpen() || !openedAge.hasHappened()) {
                openedAge.mark(now.ns());
            }
            InstrumentState next = state(now);
            outages += state == InstrumentState.OK && next != InstrumentState.OK ? 1 : 0;
            state = next;
            isQuiet = next != InstrumentState.OK && !openedAge.isWithin(Math.max(silentAfterS, START_WITHIN_S), now);
            out.put(InstrumentStatus.STATE, next)
                    .put(InstrumentStatus.OUTAGES, outages)
                    .put(InstrumentStatus.AGE_S, acceptedAge.seconds(now))
                    .put(InstrumentStatus.ACCEPTED, accepted)
                    .put(InstrumentStatus.REJECTED, rejected)
                    .put(InstrumentStatus.DROPPED, feed.dropped())
                    .put(InstrumentStatus.PROBLEM, feed.portProblem())
                    .put(InstrumentStatus.LAST_REJECTION, feed.lastRejection())
                    .end();
        }

        /** Logs silence and its end. The feed itself logs a port that fails. */
        void logChanges() {
            if (isQuiet) {
                silence.reportFirst(
                        state == InstrumentState.GARBLED ? "only damaged frames: " + feed.lastRejection() : "silent");
            } else if (state == InstrumentState.OK && silence.clear()) {
                feed.log().info("reading again");
            }
        }

        private InstrumentState state(Moment now) {
            if (!feed.isOpen()) {
                return feed.portProblem() == null ? InstrumentState.OPENING : InstrumentState.ABSENT;
            }
            if (acceptedAge.isWithin(silentAfterS, now)) {
                return InstrumentState.OK;
            }
            return rejectedAge.isWithin(2 * silentAfterS, now) ? InstrumentState.GARBLED : InstrumentState.SILENT;
        }
    }

    private static final long VALID_MS = 10_000;
    private static final double START_WITHIN_S = 10;

    private final List<InstrumentMonitor> instruments;
    private final LiveTopic<StatusMessage> topic;
    private final Consumer<PayloadWriter<StatusMessage>> otherParts;
    private final Age age = new Age();

    StatusReport(List<Feed> feeds, LiveTopic<StatusMessage> topic, Consumer<PayloadWriter<StatusMessage>> otherParts) {
        instruments = feeds.stream().map(InstrumentMonitor::new).toList();
        this.topic = topic;
        this.otherParts = otherParts;
    }

    /** Runs on the journal's thread. */
    void logChanges() {
        for (int i = 0; i < instruments.size(); i++) {
            instruments.get(i).logChanges();
        }
    }

    void tick(Moment now) {
        if (age.isWithin(1, now)) {
            return;
        }
        age.mark(now.ns());
        PayloadWriter<StatusMessage> out = topic.begin()
                .put(StatusMessage.STATE, StatusMessage.State.ONLINE)
                .put(StatusMessage.VERSION, Version.NUMBER)
                .put(StatusMessage.TIME, now.unixMs())
                .put(StatusMessage.VALID_UNTIL, now.unixMs() + VALID_MS)
                .put(StatusMessage.LEAP_SECONDS_UNTIL, LeapSeconds.knownUntilMjd() - Utc.UNIX_EPOCH_MJD, 0);
        var entries = out.beginMap(StatusMessage.INSTRUMENTS);
        for (int i = 0; i < instruments.size(); i++) {
            InstrumentMonitor instrument = instruments.get(i);
            instrument.write(
                    PayloadWriter.beginEntry(entries, instrument.feed.device().name()), now);
        }
        entries.end();
        otherParts.accept(out);
        topic.publish();
    }
}
