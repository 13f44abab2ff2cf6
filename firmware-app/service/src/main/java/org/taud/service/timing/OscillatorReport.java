package org.taud.service.timing;

import org.taud.hal.Instrument;
import org.taud.hal.reading.Telemetry;
import org.taud.service.journal.HousekeepingRecord;
import org.taud.service.journal.Journal;
import org.taud.service.message.OscillatorMessage;
import org.taud.service.message.WithTelemetry;
import org.taud.service.topic.Age;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;
import org.taud.service.topic.StaleNotice;

/** Publishes one oscillator's telemetry, and writes some of it to the journal, whether or not it is the clock. */
final class OscillatorReport {
    private static final double JOURNAL_EVERY_S = 10;

    /** A round of queries gives several readings at once. */
    private static final double PUBLISH_EVERY_S = 1;

    private static final Telemetry UNKNOWN = new Telemetry();

    final String name;

    private final LiveTopic<OscillatorMessage> topic;
    private final Journal journal;
    private final double silentAfterS;
    private final String silenceReason;
    private final String temperatureName;
    private final String lockName;
    private final Telemetry telemetry = new Telemetry();
    private final QualityFlag quality = new QualityFlag();
    private final StaleNotice staleNotice = new StaleNotice();
    private final Age age = new Age();
    private final Age publishedAge = new Age();
    private final Age journalAge = new Age();
    private boolean hasChanged;
    private boolean wasReset;

    OscillatorReport(Instrument instrument, Timing.Links links) {
        name = instrument.name();
        topic = links.outbox().add(OscillatorMessage.TOPIC, name);
        journal = links.journal();
        silentAfterS = instrument.silentAfterS();
        silenceReason = "no fresh reading from " + name;
        temperatureName = name + "_temperature_c";
        lockName = name + "_locked";
    }

    void update(Telemetry next) {
        if (!age.hasHappened()) {
            publishedAge.mark(next.arrivalNs); // the first message waits for a whole round of queries
        }
        telemetry.set(next);
        age.mark(next.arrivalNs);
        hasChanged = true;
        wasReset |= next.wasReset;
    }

    void tick(Moment now) {
        boolean isFresh = age.isWithin(silentAfterS, now);
        if (staleNotice.isDue(!isFresh, now) || (hasChanged && !publishedAge.isWithin(PUBLISH_EVERY_S, now))) {
            publish(isFresh, now);
            if (isFresh && !journalAge.isWithin(JOURNAL_EVERY_S - 0.5, now)) {
                journal(now);
            }
        }
    }

    private void publish(boolean isFresh, Moment now) {
        quality.clear();
        if (isFresh) {
            quality.suspectIf(telemetry.lock == Telemetry.Lock.UNLOCKED, "it is not locked");
            quality.suspectIf(telemetry.lock == Telemetry.Lock.UNKNOWN, "it has not said whether it is locked");
            quality.suspectIf(telemetry.hasAlarm, "it reports an alarm");
        } else {
            quality.stale(silenceReason);
        }
        long validMs = isFresh ? Math.round(1000 * silentAfterS) : StaleNotice.VALID_MS;
        telemetry.wasReset = wasReset;
        WithTelemetry.write(
                quality.write(topic.begin(), now.unixMs(), now.unixMs() + validMs), isFresh ? telemetry : UNKNOWN);
        topic.publish();
        publishedAge.mark(now.ns());
        hasChanged = false;
        wasReset = false;
    }

    private void journal(Moment now) {
        journalAge.mark(now.ns());
        HousekeepingRecord.write(journal, now.unixMs(), temperatureName, telemetry.temperatureC);
        if (telemetry.lock != Telemetry.Lock.UNKNOWN) {
            HousekeepingRecord.write(journal, now.unixMs(), lockName, telemetry.lock == Telemetry.Lock.LOCKED ? 1 : 0);
        }
    }
}
