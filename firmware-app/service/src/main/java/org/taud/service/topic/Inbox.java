package org.taud.service.topic;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Requests on their way from Paho's thread to the station loop. When it is full, new ones are counted and dropped. */
public final class Inbox {
    public static final int LONGEST_PAYLOAD = 16_384;

    private static final int REQUESTS = 4096;
    private static final int LONGEST_ECHOED_TOPIC = 256;

    private final List<String> telescopes;
    private final List<String> pointingTopics;
    private final Runnable wakeStation;
    private final Ring<Pointing> requests = new Ring<>(REQUESTS, Pointing::new);
    private final PointingReader reader = new PointingReader();
    private final AtomicLong dropped = new AtomicLong();

    public Inbox(Topics topics, List<String> telescopes, Runnable wakeStation) {
        this.telescopes = telescopes;
        pointingTopics = telescopes.stream()
                .map(name -> topics.ofTelescope(name, "pointing"))
                .toList();
        this.wakeStation = wakeStation;
    }

    /** Synchronized because an old connection's thread may overlap a new one's. */
    public synchronized void offer(String topic, byte[] payload) {
        Pointing pointing = requests.claim();
        if (pointing == null) {
            dropped.incrementAndGet();
            return;
        }
        reader.read(payload, pointing);
        pointing.topic = topic.length() > LONGEST_ECHOED_TOPIC ? topic.substring(0, LONGEST_ECHOED_TOPIC) : topic;
        pointing.telescope = pointingTopics.indexOf(topic);
        if (pointing.telescope < 0) {
            pointing.refusal = "no such telescope; this station has "
                    + (telescopes.isEmpty() ? "none" : String.join(", ", telescopes));
        }
        requests.commit();
        wakeStation.run();
    }

    /** The oldest request, valid until {@link #release}. */
    public @Nullable Pointing peek() {
        return requests.peek();
    }

    public void release() {
        requests.release();
    }

    public long dropped() {
        return dropped.get();
    }
}
