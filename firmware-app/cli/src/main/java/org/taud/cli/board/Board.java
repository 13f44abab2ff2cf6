package org.taud.cli.board;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.taud.formats.Words;
import org.taud.service.topic.Message;
import org.taud.service.topic.Topics;

/** The newest message on each topic of each station. Fed on Paho's thread, and read on another. */
public final class Board {

    private static final int MAX_MESSAGES = 4096;
    private static final long MAX_BYTES = 2 << 20;
    private static final Pattern SHOWN = Pattern.compile(
            Topics.ROOT
                    + "/([^/]{1,64})/(status|meteo|gnss|clock|clock/stability|error|oscillator/[^/]{1,64}|telescope/[^/]{1,64}/(?:troposphere|slant|prediction|delay))");

    private final SortedMap<String, byte[]> payloads = new TreeMap<>();
    private long bytes;

    public synchronized void take(String topic, byte[] payload) {
        if (topic.endsWith("/delay") && isForLater(payload)) {
            return;
        }
        byte[] old = payloads.remove(topic);
        bytes -= old == null ? 0 : old.length;
        if (SHOWN.matcher(topic).matches() && payloads.size() < MAX_MESSAGES && bytes + payload.length <= MAX_BYTES) {
            payloads.put(topic, payload);
            bytes += payload.length;
        }
    }

    public synchronized void clear() {
        payloads.clear();
        bytes = 0;
    }

    /** Several stations that would take more lines than there is room for get one each, as do all at 0. */
    public List<String> lines(Instant now, int room) {
        var stations = new TreeMap<String, SortedMap<String, Message>>();
        snapshot().forEach((topic, payload) -> {
            String[] levels = Words.printable(topic).split("/", 3);
            Message.parse(payload)
                    .ifPresent(message -> stations.computeIfAbsent(levels[1], name -> new TreeMap<>())
                            .put(levels[2], message));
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
        return Message.parse(payload)
                .flatMap(delay ->
                        delay.time("start").flatMap(start -> delay.time("time").map(start::isAfter)))
                .orElse(false);
    }

    private synchronized Map<String, byte[]> snapshot() {
        return new TreeMap<>(payloads);
    }
}
