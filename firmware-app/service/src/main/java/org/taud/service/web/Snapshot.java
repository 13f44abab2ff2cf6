package org.taud.service.web;

import java.util.List;
import java.util.Map;
import org.taud.service.topic.Message;

/**
 * The newest payloads at one moment.
 *
 * @param measurements the retained topics but {@code status}, by their names below the station's
 * @param isAdvancing whether the station loop has lately renewed {@code status}
 */
record Snapshot(
        Message status,
        Map<String, Message> measurements,
        List<Published> published,
        boolean isAdvancing,
        boolean hasBroker) {
    /** The payload is taud's own JSON. */
    record Published(String topic, String payload) {}

    Message of(String topic) {
        return measurements.getOrDefault(topic, Message.empty());
    }

    /** Stale also before the first message, and once the loop stands still. */
    String quality(String topic) {
        return isAdvancing && of(topic).has("quality") ? of(topic).text("quality") : "stale";
    }

    /** Those that the verdict rests on. The stability is a record of the past. */
    List<String> judged() {
        return measurements.keySet().stream()
                .filter(topic -> !topic.equals("clock/stability"))
                .toList();
    }

    List<String> stale() {
        return judged().stream().filter(topic -> quality(topic).equals("stale")).toList();
    }
}
