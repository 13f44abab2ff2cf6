package org.taud.service.station;

import java.util.List;
import java.util.Optional;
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
import org.taud.service.message.HousekeepingMessage;
import org.taud.service.message.PointingMessage;
import org.taud.service.message.ResidualMessage;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.StatusMessage.RequestCounts;
import org.taud.service.message.TrackMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.telescope.Telescopes;
import org.taud.service.timing.Timing;
import org.taud.service.topic.Inbox;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Replies;
import org.taud.service.topic.Topics;
import org.taud.service.weather.WeatherMonitor;

/** Turns readings and requests into payloads. The time is passed in, so a test runs a day in seconds. */
public final class Station {
    /** Each of these wakes a thread for which there is work. */
    public record Wakeups(Runnable station, Runnable publisher, Runnable folders) {
        public static final Wakeups NONE = new Wakeups(() -> {}, () -> {}, () -> {});
    }

    /** This limit keeps a flood from one source from starving the others. */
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
    private final StatusReport status;
    private final Moment now = new Moment();

    public Station(Config config, Wakeups wake, Log log) {
        this.log = log;
        date = new DateCheck(log.about("date"));
        var topics = new Topics(config.station().name());
        feeds = config.devices().stream()
                .map(device -> new Feed(device, wake.station(), log.about(device.name())))
                .toList();
        outbox = new Outbox(topics, wake.publisher());
        replies = new Replies(topics, outbox);
        inbox = new Inbox(
                topics, config.telescopes().stream().map(Config.Telescope::name).toList(), replies, wake.station());
        journal = new Journal(config.station().journalFolder(), config.journal(), log.about("journal"));
        archive = new Archive(journal, config.journal(), log.about("journal"));
        limit = new RequestLimit(inbox, replies);
        folders = new Folders(config, wake.folders(), log.about("files")::warning);
        status = new StatusReport(feeds, outbox.add(StatusMessage.TOPIC), this::writeStatus);
        wxReply = config.fieldSystem().map(WxReply::new);
        weather = new WeatherMonitor(config, outbox, this::weatherChanged);
        telescopes = new Telescopes(config, weather.conditions(), date.quality, folders, outbox, replies);
        clockStore = new ClockStore(config, log.about("clock"));
        timing = new Timing(config, new Timing.Links(outbox, journal, clockStore, folders));

        inbox.route(PointingMessage.REQUEST, telescopes::point);
        inbox.route(TrackMessage.REQUEST, telescopes::track);
        inbox.route(HousekeepingMessage.REQUEST, new Housekeeping(journal, replies)::handle);
        inbox.route(ResidualMessage.REQUEST, new DeltaVlbi(config, replies)::handle);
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

    /** Writes what is due to the disk and the log. It runs on the journal's thread. */
    public void store(long monotonicNs) {
        journal.write(monotonicNs);
        clockStore.saveIfDue(monotonicNs);
        status.logChanges();
        date.logChanges();
        log.tick(monotonicNs);
    }

    /** Writes all that is left, when the service stops. */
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

    /** Runs one turn. Returns how many readings and requests it handled, so that the caller can sleep at 0. */
    public int work(long monotonicNs, long unixMs) {
        now.set(monotonicNs, unixMs);
        int done = 0;
        for (int i = 0; i < feeds.size(); i++) {
            done += handleReadings(feeds.get(i));
        }
        // This comes before the requests, so that none is answered from weather that has just gone stale.
        weather.tick(now);
        if (date.tick(now, timing.systemAheadS(now))) {
            telescopes.dateChanged(now);
        }
        limit.tick(now);
        done += handleRequests();
        telescopes.tick(now);
        for (String refusal; replies.hasRoom() && (refusal = folders.nextRefusal()) != null; ) {
            replies.report(null, refusal, now);
        }
        timing.tick(now);
        status.tick(now);
        return done;
    }

    private int handleReadings(Feed feed) {
        int done = 0;
        for (ReadingCopy copy; done < MAX_PER_TURN && (copy = feed.readings().peek()) != null; done++) {
            if (copy.get() instanceof Weather reading) {
                MeteoRecord.write(journal, now.unixMsAt(reading.arrivalNs), feed.device(), reading);
                weather.update(feed.device(), reading, now);
            } else {
                timing.handle(feed.device(), copy.get(), now);
            }
            feed.readings().release();
        }
        return done;
    }

    private int handleRequests() {
        int done = 0;
        for (; done < MAX_PER_TURN && replies.hasRoom() && !inbox.isEmpty(); done++) {
            if (limit.admits(now)) {
                inbox.handleNext(now);
            } else {
                inbox.removeNext();
            }
        }
        return done;
    }

    private void weatherChanged() {
        telescopes.update(now);
        if (wxReply.isPresent()) {
            wxReply.get().update(weather.conditions(), now);
        }
    }

    private void writeStatus(PayloadWriter<StatusMessage> out) {
        out.beginObject(StatusMessage.REQUESTS)
                .put(RequestCounts.ANSWERED, replies.answered())
                .put(RequestCounts.REFUSED, replies.refused())
                .put(RequestCounts.DROPPED, limit.dropped() + outbox.droppedAnswers())
                .end();
        telescopes.writeStatus(out.beginMap(StatusMessage.TELESCOPES));
        folders.writeStatus(out.beginObject(StatusMessage.FILES));
        journal.writeStatus(out.beginObject(StatusMessage.JOURNAL));
        date.writeStatus(out.beginObject(StatusMessage.DATE));
    }
}
