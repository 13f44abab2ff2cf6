package org.taud.service.timing;

import org.taud.formats.json.JsonWriter;
import org.taud.hal.Instrument;
import org.taud.hal.reading.Telemetry;
import org.taud.service.journal.HousekeepingRecord;
import org.taud.service.journal.Journal;
import org.taud.service.topic.Age;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.StaleNotice;
import org.taud.service.topic.Verdict;

/** Publishes what one oscillator says of itself, and journals some of it, whether or not it is the clock. */
final class OscillatorReport {
    private static final double JOURNAL_EVERY_S = 10;

    /** A round of queries gives several readings at once. */
    private static final double PUBLISH_EVERY_S = 1;

    private static final Telemetry UNKNOWN = new Telemetry();

    final String name;

    private final LiveTopic topic;
    private final Journal journal;
    private final double silentAfterS;
    private final String silent;
    private final String temperatureName;
    private final String lockName;
    private final Telemetry telemetry = new Telemetry();
    private final Verdict verdict = new Verdict();
    private final StaleNotice staleNotice = new StaleNotice();
    private final Age age = new Age();
    private final Age publishedAge = new Age();
    private final Age journalAge = new Age();
    private boolean hasNews;
    private boolean wasReset;

    OscillatorReport(Instrument instrument, Timing.Links links) {
        name = instrument.name();
        topic = links.outbox().retained(links.topics().of("oscillator/" + name));
        journal = links.journal();
        silentAfterS = instrument.silentAfterS();
        silent = "no fresh reading from " + name;
        temperatureName = name + "_temperature_c";
        lockName = name + "_locked";
    }

    void take(Telemetry next) {
        if (!age.hasHappened()) {
            publishedAge.mark(next.arrivalNs); // so that the first round is whole
        }
        telemetry.set(next);
        age.mark(next.arrivalNs);
        hasNews = true;
        wasReset |= next.wasReset;
    }

    void tick(Moment now) {
        boolean isFresh = age.isWithin(silentAfterS, now);
        if (staleNotice.isDue(!isFresh, now) || (hasNews && !publishedAge.isWithin(PUBLISH_EVERY_S, now))) {
            publish(isFresh, now);
            if (isFresh && !journalAge.isWithin(JOURNAL_EVERY_S - 0.5, now)) {
                journal(now);
            }
        }
    }

    private void publish(boolean isFresh, Moment now) {
        verdict.clear();
        if (isFresh) {
            verdict.suspectIf(telemetry.lock == Telemetry.Lock.UNLOCKED, "it is not locked");
            verdict.suspectIf(telemetry.lock == Telemetry.Lock.UNKNOWN, "it has not said whether it is locked");
            verdict.suspectIf(telemetry.hasAlarm, "it reports an alarm");
        } else {
            verdict.stale(silent);
        }
        JsonWriter json = verdict.write(topic.begin().time("time", now.unixMs()))
                .time("valid_until", now.unixMs() + (isFresh ? Math.round(1000 * silentAfterS) : StaleNotice.VALID_MS));
        telemetry.wasReset = wasReset;
        TelemetryFields.write(json, isFresh ? telemetry : UNKNOWN);
        topic.publish();
        publishedAge.mark(now.ns());
        hasNews = false;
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
