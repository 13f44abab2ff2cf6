package org.taud.service.message.schema;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The newest payload on each of one station's topics. Each is read by the definition of its topic. */
public final class LatestPayloads {
    private final Map<String, Payload<?>> byPath = new LinkedHashMap<>();

    /** The path is the topic's name below the station's. */
    public void put(String path, Payload<?> payload) {
        byPath.put(path, payload);
    }

    public <T> Optional<Payload<T>> find(Topic<T> topic) {
        return Optional.ofNullable(byPath.get(topic.path())).map(Payload::retyped);
    }

    /** Returns an empty payload if none has come. */
    public <T> Payload<T> get(Topic<T> topic) {
        return find(topic).orElse(Payload.empty());
    }

    /** Returns an empty payload if none has come for that telescope or instrument. */
    public <T> Payload<T> get(Topic<T> topic, String name) {
        return byPath.getOrDefault(topic.path(name), Payload.empty()).retyped();
    }

    /** Returns the topic's payloads by their paths, in the order in which the paths were first put. */
    public <T> Map<String, Payload<T>> all(Topic<T> topic) {
        var found = new LinkedHashMap<String, Payload<T>>();
        byPath.forEach((path, payload) -> {
            if (topic.matches(path)) {
                found.put(path, payload.retyped());
            }
        });
        return found;
    }
}
