package org.taud.service.station;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.taud.formats.json.JsonWriter;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.service.log.LastingFault;
import org.taud.service.topic.Age;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Version;

/** Publishes {@code status} each second: that taud is there, and how each instrument is. */
final class StatusReport {
    private enum State {
        OPENING,
        ABSENT,
        OK,
        SILENT,
        GARBLED;

        private final String word = name().toLowerCase(Locale.ROOT);
    }

    /** Follows one feed's counters over time. */
    private static final class Health {
        private final Feed feed;
        private final double silentAfterS;
        private final Age acceptedAge = new Age();
        private final Age rejectedAge = new Age();
        private final Age openedAge = new Age();
        private long accepted;
        private long rejected;
        private long outages;
        private volatile State state = State.OPENING;
        private volatile boolean isQuiet;
        private final LastingFault silence;

        Health(Feed feed) {
            this.feed = feed;
            silence = new LastingFault(feed.log()::warning);
            silentAfterS = feed.device().instrument().silentAfterS();
        }

        void write(JsonWriter json, Moment now) {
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
            State next = state(now);
            outages += state == State.OK && next != State.OK ? 1 : 0;
            state = next;
            isQuiet = next != State.OK && !openedAge.isWithin(Math.max(silentAfterS, START_WITHIN_S), now);
            json.beginObject(feed.device().name())
                    .text("state", next.word)
                    .integer("outages", outages)
                    .decimal("age_s", acceptedAge.seconds(now), 0)
                    .integer("accepted", accepted)
                    .integer("rejected", rejected)
                    .integer("dropped", feed.dropped())
                    .text("problem", feed.portProblem())
                    .text("last_rejection", feed.lastRejection())
                    .end();
        }

        /** The feed itself logs a port that fails. */
        void logChanges() {
            if (isQuiet) {
                silence.reportFirst(state == State.GARBLED ? "only damaged frames: " + feed.lastRejection() : "silent");
            } else if (state == State.OK && silence.clear()) {
                feed.log().info("reading again");
            }
        }

        private State state(Moment now) {
            if (!feed.isOpen()) {
                return feed.portProblem() == null ? State.OPENING : State.ABSENT;
            }
            if (acceptedAge.isWithin(silentAfterS, now)) {
                return State.OK;
            }
            return rejectedAge.isWithin(2 * silentAfterS, now) ? State.GARBLED : State.SILENT;
        }
    }

    private static final long VALID_MS = 10_000;
    private static final double START_WITHIN_S = 10;

    private final List<Health> instruments;
    private final LiveTopic topic;
    private final Consumer<JsonWriter> otherParts;
    private final Age age = new Age();

    StatusReport(List<Feed> feeds, LiveTopic topic, Consumer<JsonWriter> otherParts) {
        instruments = feeds.stream().map(Health::new).toList();
        this.topic = topic;
        this.otherParts = otherParts;
    }

    /** On the journal's thread. */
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
        JsonWriter json = topic.begin()
                .text("state", "online")
                .text("version", Version.NUMBER)
                .time("time", now.unixMs())
                .time("valid_until", now.unixMs() + VALID_MS)
                .time("leap_seconds_until", LeapSeconds.knownUntilMjd() - Utc.UNIX_EPOCH_MJD, 0)
                .beginObject("instruments");
        for (int i = 0; i < instruments.size(); i++) {
            instruments.get(i).write(json, now);
        }
        otherParts.accept(json.end());
        topic.publish();
    }
}
