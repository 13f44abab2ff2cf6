package org.taud.cli.board;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.taud.formats.Words;
import org.taud.service.message.ClockMessage;
import org.taud.service.message.DelayMessage;
import org.taud.service.message.ErrorMessage;
import org.taud.service.message.GnssMessage;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.Names;
import org.taud.service.message.OscillatorMessage;
import org.taud.service.message.PredictionMessage;
import org.taud.service.message.SlantMessage;
import org.taud.service.message.StabilityMessage;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.schema.LatestPayloads;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.Topic;
import org.taud.service.topic.Topics;

/** Keeps the newest message on each topic of each station. It is updated on Paho's thread, and read on another. */
public final class Board {
    private static final int MAX_MESSAGES = 4096;
    private static final long MAX_BYTES = 2 << 20;
    private static final List<Topic<?>> SHOWN = List.of(
            StatusMessage.TOPIC,
            MeteoMessage.TOPIC,
            GnssMessage.TOPIC,
            ClockMessage.TOPIC,
            StabilityMessage.TOPIC,
            OscillatorMessage.TOPIC,
            TroposphereMessage.TOPIC,
            SlantMessage.TOPIC,
            PredictionMessage.TOPIC,
            DelayMessage.TOPIC,
            ErrorMessage.TOPIC);

    /** A topic's full name, split into the station's name and the path below it. */
    private record Address(String station, String path) {
        static Address of(String topic) {
            String[] levels = topic.split("/", 3);
            return levels.length == 3 && levels[0].equals(Topics.ROOT)
                    ? new Address(levels[1], levels[2])
                    : new Address("", "");
        }

        boolean isShown() {
            return !station.isEmpty()
                    && station.length() <= Names.MAX_LENGTH
                    && SHOWN.stream()
                            .flatMap(topic -> topic.nameIn(path).stream())
                            .anyMatch(name -> name.length() <= Names.MAX_LENGTH);
        }
    }

    private final SortedMap<String, byte[]> payloads = new TreeMap<>();
    private long bytes;

    public synchronized void update(String topic, byte[] payload) {
        Address address = Address.of(topic);
        if (!address.isShown() || (DelayMessage.TOPIC.matches(address.path) && isForLater(payload))) {
            return;
        }
        byte[] old = payloads.remove(topic);
        bytes -= old == null ? 0 : old.length;
        if (payloads.size() < MAX_MESSAGES && bytes + payload.length <= MAX_BYTES) {
            payloads.put(topic, payload);
            bytes += payload.length;
        }
    }

    public synchronized void clear() {
        payloads.clear();
        bytes = 0;
    }

    /**
     * If several stations need more lines than there is room for, each gets one line. With a room of 0, so does a
     * single one.
     */
    public List<String> lines(Instant now, int room) {
        var stations = new TreeMap<String, LatestPayloads>();
        snapshot().forEach((topic, bytes) -> {
            Address address = Address.of(Words.printable(topic));
            Payload.parse(Object.class, bytes)
                    .ifPresent(payload -> stations.computeIfAbsent(address.station, name -> new LatestPayloads())
                            .put(address.path, payload));
        });
        List<StationPanel> panels = stations.entrySet().stream()
                .map(station -> new StationPanel(station.getKey(), station.getValue(), now))
                .toList();
        List<String> lines =
                panels.stream().flatMap(panel -> panel.lines().stream()).toList();
        if (lines.isEmpty()) {
            return List.of("No station has published yet.");
        }
        return lines.size() > room && (panels.size() > 1 || room == 0) ? Overview.lines(panels) : lines;
    }

    /** Of a telescope's three intervals, the one that has begun is shown. */
    private static boolean isForLater(byte[] payload) {
        return Payload.parse(DelayMessage.class, payload)
                .flatMap(delay -> delay.time(DelayMessage.START)
                        .flatMap(start -> delay.time(DelayMessage.TIME).map(start::isAfter)))
                .orElse(false);
    }

    private synchronized Map<String, byte[]> snapshot() {
        return new TreeMap<>(payloads);
    }
}
