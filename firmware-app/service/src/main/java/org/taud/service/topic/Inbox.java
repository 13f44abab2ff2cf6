package org.taud.service.topic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Requests on their way from Paho's thread to the station loop. When it is full, new ones are counted and dropped. */
public final class Inbox {
    public static final int LONGEST_PAYLOAD = 16_384;

    private static final int REQUESTS = 4096;
    private static final int LONGEST_ECHOED_TOPIC = 256;
    private static final List<Request.Kind> KINDS = List.of(Request.Kind.POINTING, Request.Kind.TRACK);

    private final List<String> telescopes;
    private final Topics topics;
    private final Map<String, Request.Kind> stationKinds;
    private final Map<String, Integer> telescopeByTopic = new HashMap<>();
    private final Runnable wakeStation;
    private final Ring<Request> requests = new Ring<>(REQUESTS, Request::new);
    private final RequestReader reader = new RequestReader();
    private final AtomicLong dropped = new AtomicLong();

    public Inbox(Topics topics, List<String> telescopes, Runnable wakeStation) {
        this.telescopes = telescopes;
        this.topics = topics;
        stationKinds = Stream.of(Request.Kind.HOUSEKEEPING, Request.Kind.RESIDUAL)
                .collect(Collectors.toMap(kind -> topics.of(kind.level), kind -> kind));
        for (String name : telescopes) {
            KINDS.forEach(kind -> telescopeByTopic.put(topics.ofTelescope(name, kind.level), telescopes.indexOf(name)));
        }
        this.wakeStation = wakeStation;
    }

    /** What to subscribe to. */
    public List<String> filters() {
        return Stream.concat(
                        KINDS.stream().map(kind -> topics.ofTelescope("+", kind.level)), stationKinds.keySet().stream())
                .toList();
    }

    /** Synchronized because an old connection's thread may overlap a new one's. */
    public synchronized void offer(String topic, byte[] payload) {
        Request request = requests.claim();
        if (request == null) {
            dropped.incrementAndGet();
            return;
        }
        request.kind = kindOf(topic);
        reader.read(payload, request);
        request.topic = topic.length() > LONGEST_ECHOED_TOPIC ? topic.substring(0, LONGEST_ECHOED_TOPIC) : topic;
        request.telescope = telescopeByTopic.getOrDefault(topic, -1);
        if (request.telescope < 0 && !stationKinds.containsKey(topic)) {
            request.refusal = "no such telescope; this station has "
                    + (telescopes.isEmpty() ? "none" : String.join(", ", telescopes));
        }
        requests.commit();
        wakeStation.run();
    }

    /** The oldest request, valid until {@link #release}. */
    public @Nullable Request peek() {
        return requests.peek();
    }

    public void release() {
        // So that idle slots hold nothing.
        Request request = Objects.requireNonNull(requests.peek());
        request.values = List.of();
        request.observation = null;

        requests.release();
    }

    public long dropped() {
        return dropped.get();
    }

    private Request.Kind kindOf(String topic) {
        return stationKinds.getOrDefault(
                topic, topic.endsWith(Request.Kind.TRACK.level) ? Request.Kind.TRACK : Request.Kind.POINTING);
    }
}
