package org.taud.service.check;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.taud.service.check.Check.Kind;
import org.taud.service.message.ClockMessage;
import org.taud.service.message.GnssMessage;
import org.taud.service.message.Measurement;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.OscillatorMessage;
import org.taud.service.message.Quality;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.StatusMessage.DateState;
import org.taud.service.message.StatusMessage.DateStatus;
import org.taud.service.message.StatusMessage.InstrumentState;
import org.taud.service.message.StatusMessage.InstrumentStatus;
import org.taud.service.message.StatusMessage.JournalState;
import org.taud.service.message.StatusMessage.JournalStatus;
import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.WithExpiry;
import org.taud.service.message.WithQuality;
import org.taud.service.message.WithTime;
import org.taud.service.message.schema.LatestPayloads;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.Topic;

/** Checks a station by what it publishes, so that a client of the broker finds the same as the service itself. */
public final class StationChecks {
    /**
     * The topics that the corrections rest on. The stability is a record of the past, and a fault of a prediction or a
     * delay concerns only the target that is being tracked.
     */
    private static final List<Topic<? extends Measurement>> MEASUREMENTS = List.of(
            MeteoMessage.TOPIC,
            TroposphereMessage.TOPIC,
            GnssMessage.TOPIC,
            ClockMessage.TOPIC,
            OscillatorMessage.TOPIC);

    private static final String SERVICE = "taud";
    private static final String BROKER = "broker";
    private static final String JOURNAL = "journal";
    private static final String DATE = "date";

    private StationChecks() {}

    /** Checks the station from within its process. A measurement that has not been published yet has an empty payload. */
    public static Summary inService(LatestPayloads payloads, boolean isAdvancing, boolean hasBroker) {
        Check broker = hasBroker
                ? Check.passed(Kind.BROKER, BROKER)
                : Check.failed(
                        Kind.BROKER, BROKER, Grade.STALE, "no connection: nothing reaches the equipment", "no broker");
        Check service = isAdvancing ? Check.passed(Kind.SERVICE, SERVICE) : down("the station loop is not running");
        return summarise(List.of(service, broker), payloads, measurement -> isAdvancing);
    }

    /** Checks the station as a client of the broker sees it, where only {@code valid_until} shows that it has gone. */
    public static Summary fromBroker(LatestPayloads payloads, Instant now) {
        Check service = payloads.find(StatusMessage.TOPIC)
                .map(status -> service(status, now))
                .orElseGet(() -> down("no status"));
        return summarise(
                List.of(service),
                payloads,
                measurement -> !service.hasFailed() && !WithExpiry.hasExpired(measurement, now));
    }

    private static Summary summarise(
            List<Check> first, LatestPayloads payloads, Predicate<Payload<? extends Measurement>> isLive) {
        var checks = new ArrayList<>(first);
        for (Topic<? extends Measurement> topic : MEASUREMENTS) {
            payloads.all(topic)
                    .forEach((path, payload) -> checks.add(measurement(path, payload, isLive.test(payload))));
        }
        payloads.get(MeteoMessage.TOPIC)
                .entries(MeteoMessage.SENSORS)
                .forEach((name, sensor) -> checks.add(sensor(name, sensor)));
        Payload<StatusMessage> status = payloads.get(StatusMessage.TOPIC);
        status.entries(StatusMessage.INSTRUMENTS)
                .forEach((name, instrument) -> checks.add(instrument(name, instrument)));
        checks.add(journal(status.object(StatusMessage.JOURNAL)));
        checks.add(date(status.object(StatusMessage.DATE)));
        return new Summary(checks);
    }

    private static Check service(Payload<StatusMessage> status, Instant now) {
        if (status.is(StatusMessage.STATE, StatusMessage.State.OFFLINE)) {
            return down("offline");
        }
        return WithExpiry.hasExpired(status, now)
                ? down("silent since " + WithTime.toTheSecond(status) + ", or its date differs from this computer's")
                : Check.passed(Kind.SERVICE, SERVICE);
    }

    private static Check down(String why) {
        return Check.failed(Kind.SERVICE, SERVICE, Grade.STALE, why, why);
    }

    private static Check measurement(String path, Payload<? extends Measurement> payload, boolean isLive) {
        String subject = Check.subjectOf(path);
        if (!isLive) {
            return Check.failed(Kind.MEASUREMENT, path, Grade.STALE, "expired", subject + " expired");
        }
        if (!payload.has(WithQuality.QUALITY)) {
            return Check.failed(Kind.MEASUREMENT, path, Grade.STALE, "no reading yet", subject + " has no reading yet");
        }
        if (payload.is(WithQuality.QUALITY, Quality.OK)) {
            return Check.passed(Kind.MEASUREMENT, path);
        }
        Grade grade = payload.is(WithQuality.QUALITY, Quality.STALE) ? Grade.STALE : Grade.SUSPECT;
        return Check.failed(Kind.MEASUREMENT, path, grade, payload.texts(WithQuality.REASONS), brief(subject, payload));
    }

    /** A sensor that is stale has nothing to check. The check of its instrument reports that. */
    private static Check sensor(String name, Payload<MeteoMessage.Sensor> sensor) {
        if (sensor.is(WithQuality.QUALITY, Quality.STALE)) {
            return Check.unavailable(Kind.SENSOR, name);
        }
        return sensor.is(WithQuality.QUALITY, Quality.OK)
                ? Check.passed(Kind.SENSOR, name)
                : Check.failed(Kind.SENSOR, name, Grade.NOTICE, sensor.texts(WithQuality.REASONS), brief(name, sensor));
    }

    private static Check instrument(String name, Payload<InstrumentStatus> instrument) {
        if (instrument.is(InstrumentStatus.STATE, InstrumentState.OK)) {
            return Check.passed(Kind.INSTRUMENT, name);
        }
        String state = instrument.text(InstrumentStatus.STATE);
        String problem =
                instrument.has(InstrumentStatus.PROBLEM) ? ": " + instrument.text(InstrumentStatus.PROBLEM) : "";
        return Check.failed(Kind.INSTRUMENT, name, Grade.NOTICE, name + " is " + state + problem, name + " " + state);
    }

    private static Check journal(Payload<JournalStatus> journal) {
        if (journal.has(JournalStatus.PROBLEM)) {
            String problem = journal.text(JournalStatus.PROBLEM);
            return Check.failed(Kind.JOURNAL, JOURNAL, Grade.NOTICE, problem, JOURNAL + ": " + problem);
        }
        return journal.is(JournalStatus.STATE, JournalState.OK)
                ? Check.passed(Kind.JOURNAL, JOURNAL)
                : Check.unavailable(Kind.JOURNAL, JOURNAL);
    }

    private static Check date(Payload<DateStatus> date) {
        if (date.is(DateStatus.STATE, DateState.WRONG)) {
            return Check.failed(Kind.DATE, DATE, Grade.SUSPECT, DateStatus.WRONG_DATE, "its date is wrong");
        }
        return date.is(DateStatus.STATE, DateState.OK)
                ? Check.passed(Kind.DATE, DATE)
                : Check.unavailable(Kind.DATE, DATE);
    }

    private static String brief(String subject, Payload<? extends WithQuality> payload) {
        return subject + " " + WithQuality.describe(payload);
    }
}
