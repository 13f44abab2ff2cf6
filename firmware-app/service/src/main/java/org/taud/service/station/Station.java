package org.taud.service.station;

import java.util.List;
import java.util.function.Consumer;
import org.taud.hal.reading.ReadingCopy;
import org.taud.hal.reading.Weather;
import org.taud.service.config.Config;
import org.taud.service.timing.Timing;
import org.taud.service.topic.Inbox;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Pointing;
import org.taud.service.topic.Topics;
import org.taud.service.weather.Slant;
import org.taud.service.weather.WeatherMonitor;

/** Turns readings and requests into payloads. It is told the time, so a day of them runs in seconds in a test. */
public final class Station {
    /** So that a flood from one source cannot starve the rest. */
    private static final int MOST_PER_TURN = 64;

    private final List<Feed> feeds;
    private final Inbox inbox;
    private final Outbox outbox;
    private final WeatherMonitor weather;
    private final Timing timing;
    private final StatusReport status;
    private final String errorTopic;
    private final Moment now = new Moment();

    /** The two wake-ups tell the thread that calls {@link #work}, and the one that empties the outbox. */
    public Station(Config config, Runnable wakeStation, Runnable wakePublisher, Consumer<String> log) {
        var topics = new Topics(config.station().name());
        feeds = config.devices().stream()
                .map(device -> new Feed(device, wakeStation, log))
                .toList();
        inbox = new Inbox(
                topics, config.telescopes().stream().map(Config.Telescope::name).toList(), wakeStation);
        outbox = new Outbox(wakePublisher);
        status = new StatusReport(feeds, topics, inbox, outbox);
        weather = new WeatherMonitor(config, topics, outbox);
        timing = new Timing(config, topics, outbox);
        errorTopic = topics.of("error");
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
        done += answerRequests();
        timing.tick(now);
        status.tick(now);
        return done;
    }

    private int takeReadings(Feed feed) {
        int done = 0;
        for (ReadingCopy copy; done < MOST_PER_TURN && (copy = feed.readings().peek()) != null; done++) {
            if (copy.get() instanceof Weather reading) {
                weather.take(feed.device(), reading, now);
            } else {
                timing.take(feed.device(), copy.get(), now);
            }
            feed.readings().release();
        }
        return done;
    }

    private int answerRequests() {
        for (int done = 0; done < MOST_PER_TURN; done++) {
            Pointing pointing = inbox.peek();
            Outbox.Answer answer = outbox.claimAnswer();
            if (pointing == null || answer == null) {
                return done;
            }
            answer(pointing, answer);
            outbox.commit(answer);
            inbox.release();
        }
        return MOST_PER_TURN;
    }

    private void answer(Pointing pointing, Outbox.Answer answer) {
        String refusal = pointing.refusal != null
                ? pointing.refusal
                : Slant.refusal(pointing.azimuthDeg, pointing.elevationDeg, pointing.refracted);
        if (refusal == null) {
            weather.answer(pointing, answer, now);
            status.countAnswered();
        } else {
            pointing.writeId(answer.begin(errorTopic).time("time", now.unixMs()).text("topic", pointing.topic))
                    .text("error", refusal);
            status.countRefused();
        }
    }
}
