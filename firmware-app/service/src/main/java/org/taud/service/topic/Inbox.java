package org.taud.service.topic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.service.message.schema.RequestBody;
import org.taud.service.message.schema.RequestType;

/**
 * Carries requests from Paho's thread to the station loop, and holds the table from topic to handler. When it is full,
 * new requests are counted and dropped.
 */
public final class Inbox {
    /** Handles the valid requests of one topic, on the station loop. There is room for one reply. */
    public interface Handler<B> {
        /** The request and its body are valid during the call only. */
        void handle(Request request, B body, Moment now);
    }

    /** A topic's handler, with one body for each slot of the queue. */
    private record Route<B extends RequestBody>(RequestType<B> type, Handler<B> handler, List<B> bodies) {
        void handle(Slot slot, Moment now) {
            handler.handle(slot.request, bodies.get(slot.index), now);
        }
    }

    /** What the full name of a topic stands for. */
    private record Destination(Route<?> route, int telescope) {}

    private static final class Slot {
        private final int index;
        private final Request request = new Request();

        /** It is null for a telescope that the station does not have. */
        private @Nullable Route<?> route;

        Slot(int index) {
            this.index = index;
        }
    }

    private static final int CAPACITY = 4096;
    private static final int MAX_ECHOED_TOPIC_LENGTH = 256;

    private final Topics topics;
    private final List<String> telescopes;
    private final Replies replies;
    private final Runnable wakeStation;
    private final List<String> filters = new ArrayList<>();
    private final Map<String, Destination> destinations = new HashMap<>();
    private final Ring<Slot> slots;
    private final RequestReader reader = new RequestReader();
    private final AtomicLong dropped = new AtomicLong();

    public Inbox(Topics topics, List<String> telescopes, Replies replies, Runnable wakeStation) {
        this.topics = topics;
        this.telescopes = telescopes;
        this.replies = replies;
        this.wakeStation = wakeStation;
        var nextIndex = new AtomicInteger();
        slots = new Ring<>(CAPACITY, () -> new Slot(nextIndex.getAndIncrement()));
    }

    /** Adds a topic to the table, before the threads start. A name in the topic is a telescope's. */
    public <B extends RequestBody> void route(RequestType<B> type, Handler<B> handler) {
        var route = new Route<>(
                type, handler, Stream.generate(type.newBody()).limit(CAPACITY).toList());
        filters.add(topics.filter(type.topic()));
        if (type.topic().hasName()) {
            for (int i = 0; i < telescopes.size(); i++) {
                destinations.put(topics.of(type.topic(), telescopes.get(i)), new Destination(route, i));
            }
        } else {
            destinations.put(topics.of(type.topic()), new Destination(route, Request.NO_TELESCOPE));
        }
    }

    /** Returns the filters to subscribe to. */
    public List<String> filters() {
        return List.copyOf(filters);
    }

    /** Reads a request into the queue. It is synchronized because an old connection's thread may overlap a new one's. */
    public synchronized void offer(String topic, byte[] payload) {
        Slot slot = slots.claim();
        if (slot == null) {
            dropped.incrementAndGet();
            return;
        }
        Request request = slot.request;
        request.topic = topic.length() > MAX_ECHOED_TOPIC_LENGTH ? topic.substring(0, MAX_ECHOED_TOPIC_LENGTH) : topic;
        Destination destination = destinations.get(topic);
        if (destination == null) {
            slot.route = null;
            reader.readIdOnly(payload, request);
            request.refusal = "no such telescope; this station has "
                    + (telescopes.isEmpty() ? "none" : String.join(", ", telescopes));
        } else {
            Route<?> route = destination.route;
            slot.route = route;
            request.telescope = destination.telescope;
            reader.read(payload, request, route.bodies.get(slot.index), route.type.example());
        }
        slots.commit();
        wakeStation.run();
    }

    public boolean isEmpty() {
        return slots.peek() == null;
    }

    /** Handles or refuses the oldest request, and removes it. There must be room for one reply. */
    public void handleNext(Moment now) {
        Slot slot = Objects.requireNonNull(slots.peek());
        Route<?> route = slot.route;
        String refusal = slot.request.refusal;
        if (route != null && (refusal == null || route.bodies.get(slot.index).isUsedWhenRefused())) {
            route.handle(slot, now);
        } else {
            replies.refuse(slot.request, Objects.requireNonNull(refusal), now);
        }
        removeNext();
    }

    /** Removes the oldest request. */
    public void removeNext() {
        Slot slot = Objects.requireNonNull(slots.peek());
        if (slot.route != null) {
            slot.route.bodies.get(slot.index).clear(); // so that an idle slot holds nothing
        }
        slots.release();
    }

    public long dropped() {
        return dropped.get();
    }
}
