package org.taud.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Objects;
import org.taud.hal.Role;
import org.taud.service.config.Config;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Message;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Topics;

/** Looks at the outbox, from the page's thread. So the page costs the station loop nothing, and needs no broker. */
final class Observer {
    private static final long STANDS_STILL_AFTER_NS = 5_000_000_000L;

    private final Outbox outbox;
    private final String prefix;
    private final boolean hasMeteo;
    private String statusTime = "";
    private long renewedNs;

    Observer(Config config, Outbox outbox) {
        this.outbox = outbox;
        prefix = new Topics(config.station().name()).of("");
        hasMeteo = !config.devices(Role.METEO).isEmpty();
    }

    Snapshot look(long nowNs, boolean hasBroker) {
        var measurements = new LinkedHashMap<String, Message>();
        var published = new ArrayList<Snapshot.Published>();
        for (LiveTopic topic : outbox.liveTopics()) {
            String name = topic.name().substring(prefix.length());
            String payload = topic.newest();
            if (!payload.isEmpty()) {
                published.add(new Snapshot.Published(name, payload));
            }
            if (topic.isRetained() && (hasMeteo || !name.equals("meteo"))) {
                measurements.put(name, parse(payload));
            }
        }
        Message status = Objects.requireNonNull(measurements.remove("status"));
        if (!status.text("time").equals(statusTime)) {
            statusTime = status.text("time");
            renewedNs = nowNs;
        }
        return new Snapshot(
                status,
                measurements,
                published,
                status.has("time") && nowNs - renewedNs < STANDS_STILL_AFTER_NS,
                hasBroker);
    }

    Message lastError() {
        return parse(outbox.lastError());
    }

    private static Message parse(String payload) {
        return Message.parse(payload.getBytes(UTF_8)).orElse(Message.empty());
    }
}
