package org.taud.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import org.taud.hal.Role;
import org.taud.service.check.StationChecks;
import org.taud.service.config.Config;
import org.taud.service.message.ErrorMessage;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.schema.LatestPayloads;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.Topic;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Topics;

/** Reads the outbox from the page's thread, so that the page costs the station loop nothing and needs no broker. */
final class SnapshotReader {
    private static final long STANDS_STILL_AFTER_NS = 5_000_000_000L;

    private final Outbox outbox;
    private final Topics topics;
    private final boolean hasMeteo;
    private String statusTime = "";
    private long renewedNs;

    SnapshotReader(Config config, Outbox outbox) {
        this.outbox = outbox;
        topics = new Topics(config.station().name());
        hasMeteo = !config.devices(Role.METEO).isEmpty();
    }

    Snapshot read(long nowNs, boolean hasBroker) {
        var payloads = new LatestPayloads();
        var published = new ArrayList<Snapshot.Published>();
        for (LiveTopic<?> live : outbox.liveTopics()) {
            String path = topics.pathOf(live.name());
            String json = live.newest();
            if (!json.isEmpty()) {
                published.add(new Snapshot.Published(path, json));
            }
            if (live.topic().isRetained() && (hasMeteo || !MeteoMessage.TOPIC.matches(path))) {
                payloads.put(path, parse(live.topic(), json));
            }
        }
        boolean isAdvancing = isAdvancing(payloads.get(StatusMessage.TOPIC), nowNs);
        return new Snapshot(payloads, published, StationChecks.inService(payloads, isAdvancing, hasBroker));
    }

    Payload<ErrorMessage> lastError() {
        return parse(ErrorMessage.TOPIC, outbox.lastError());
    }

    /** The station loop renews {@code status} each second. */
    private boolean isAdvancing(Payload<StatusMessage> status, long nowNs) {
        if (!status.text(StatusMessage.TIME).equals(statusTime)) {
            statusTime = status.text(StatusMessage.TIME);
            renewedNs = nowNs;
        }
        return status.has(StatusMessage.TIME) && nowNs - renewedNs < STANDS_STILL_AFTER_NS;
    }

    private static <T> Payload<T> parse(Topic<T> topic, String json) {
        return Payload.parse(topic.definition(), json.getBytes(UTF_8)).orElse(Payload.empty());
    }
}
