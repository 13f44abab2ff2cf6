package org.taud.service.station;

import java.util.List;
import java.util.Optional;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.reading.ReadingCopy;
import org.taud.hal.reading.Weather;
import org.taud.service.config.Config;
import org.taud.service.fieldsystem.WxReply;
import org.taud.service.folder.Folders;
import org.taud.service.journal.Archive;
import org.taud.service.journal.ClockStore;
import org.taud.service.journal.Journal;
import org.taud.service.journal.MeteoRecord;
import org.taud.service.log.Log;
import org.taud.service.telescope.Telescopes;
import org.taud.service.timing.Timing;
import org.taud.service.topic.Inbox;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Replies;
import org.taud.service.topic.Request;
import org.taud.service.topic.Topics;
import org.taud.service.weather.WeatherMonitor;

/** Turns readings and requests into payloads. It is told the time, so a day of them runs in seconds in a test. */
public final class Station {
    /** Each tells a thread that there is work for it. */
    public record Wakeups(Runnable station, Runnable publisher, Runnable folders) {
        public static final Wakeups NONE = new Wakeups(() -> {}, () -> {}, () -> {});
    }

    /** So that a flood from one source cannot starve the rest. */
    private static final int MAX_PER_TURN = 64;

    private final List<Feed> feeds;
    private final Inbox inbox;
    private final Outbox outbox;
    private final Replies replies;
    private final RequestLimit limit;
    private final Log log;
    private final DateCheck date;
    private final Journal journal;
    private final Archive archive;
    private final Folders folders;
    private final WeatherMonitor weather;
    private final Optional<WxReply> wxReply;
    private final Telescopes telescopes;
    private final ClockStore clockStore;
    private final Timing timing;
    private final Housekeeping housekeeping;
    private final DeltaVlbi deltaVlbi;
    private final StatusReport status;
    private final Moment now = new Moment();

    public Station(Config config, Wakeups wake, Log log) {
        this.log = log;
        date = new DateCheck(log.about("date"));
        var topics = new Topics(config.station().name());
        feeds = config.devices().stream()
                .map(device -> new Feed(device, wake.station(), log.about(device.name())))
                .toList();
        inbox = new Inbox(
                topics, config.telescopes().stream().map(Config.Telescope::name).toList(), wake.station());
        outbox = new Outbox(wake.publisher());
        replies = new Replies(topics, outbox);
        journal = new Journal(config.station().journalFolder(), config.journal(), log.about("journal"));
        archive = new Archive(journal, config.journal(), log.about("journal"));
        limit = new RequestLimit(inbox, replies);
        folders = new Folders(config, wake.folders(), log.about("files")::warning);
        status = new StatusReport(feeds, outbox.retained(topics.of("status")), this::writeStatus);
        wxReply = config.fieldSystem().map(WxReply::new);
        weather = new WeatherMonitor(config, topics, outbox, this::weatherChanged);
        telescopes = new Telescopes(config, weather.conditions(), date.verdict, folders, topics, outbox, replies);
        clockStore = new ClockStore(config, log.about("clock"));
        timing = new Timing(config, new Timing.Links(topics, outbox, journal, clockStore, folders));
        housekeeping = new Housekeeping(journal, replies);
        deltaVlbi = new DeltaVlbi(config, topics, replies);
    }

    public List<Feed> feeds() {
        return feeds;
    }

    public Inbox inbox() {
        return inbox;
    }

    public Outbox outbox() {
        return outbox;
    }

    /** On the journal's thread: writes what is due to the disk and the log. */
    public void store(long monotonicNs) {
        journal.write(monotonicNs);
        clockStore.saveIfDue(monotonicNs);
        status.logChanges();
        date.logChanges();
        log.tick(monotonicNs);
    }

    /** The same, at the end. */
    public void finishStoring(long monotonicNs) {
        journal.write(monotonicNs);
        journal.close();
        clockStore.save();
    }

    public Archive archive() {
        return archive;
    }

    public Folders folders() {
        return folders;
    }

    public Optional<WxReply> wxReply() {
        return wxReply;
    }

    public Timing timing() {
        return timing;
    }

    /** One turn. Returns how many readings and requests it took, so that the caller can rest at 0. */
    public int work(long monotonicNs, long unixMs) {
        now.set(monotonicNs, unixMs);
        int done = 0;
        for (int i = 0; i < feeds.size(); i++) {
            done += takeReadings(feeds.get(i));
        }
        // Before the requests, so that none is answered from weather that has just gone stale.
        weather.tick(now);
        if (date.tick(now, timing.systemAheadS(now))) {
            telescopes.dateChanged(now);
        }
        limit.tick(now);
        done += takeRequests();
        telescopes.tick(now);
        for (String refusal; replies.hasRoom() && (refusal = folders.nextRefusal()) != null; ) {
            replies.report(null, refusal, now);
        }
        timing.tick(now);
        status.tick(now);
        return done;
    }

    private int takeReadings(Feed feed) {
        int done = 0;
        for (ReadingCopy copy; done < MAX_PER_TURN && (copy = feed.readings().peek()) != null; done++) {
            if (copy.get() instanceof Weather reading) {
                MeteoRecord.write(journal, now.unixMsAt(reading.arrivalNs), feed.device(), reading);
                weather.take(feed.device(), reading, now);
            } else {
                timing.take(feed.device(), copy.get(), now);
            }
            feed.readings().release();
        }
        return done;
    }

    private int takeRequests() {
        int done = 0;
        for (Request request; done < MAX_PER_TURN && replies.hasRoom() && (request = inbox.peek()) != null; done++) {
            if (limit.admits(now)) {
                take(request);
            }
            inbox.release();
        }
        return done;
    }

    private void take(Request request) {
        switch (request.kind) {
            case HOUSEKEEPING -> housekeeping.take(request, now);
            case RESIDUAL -> deltaVlbi.take(request, now);
            case POINTING, TRACK -> telescopes.take(request, now);
        }
    }

    private void weatherChanged() {
        telescopes.update(now);
        if (wxReply.isPresent()) {
            wxReply.get().update(weather.conditions(), now);
        }
    }

    private void writeStatus(JsonWriter json) {
        json.beginObject("requests")
                .integer("answered", replies.answered())
                .integer("refused", replies.refused())
                .integer("dropped", limit.dropped() + outbox.droppedAnswers());
        telescopes.writeStatus(json.end().beginObject("telescopes"));
        folders.writeStatus(json.end().beginObject("files"));
        journal.writeStatus(json.end().beginObject("journal"));
        date.writeStatus(json.end().beginObject("date"));
        json.end();
    }
}
