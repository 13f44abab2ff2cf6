package org.taud.jobs.accept;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.taud.service.message.Quality;
import org.taud.service.message.SlantMessage;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.WithQuality;
import org.taud.service.message.schema.LatestPayloads;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.Topic;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Topics;

/** Listens to one station as its equipment would, and counts the messages on each topic by their quality. */
final class StationListener implements Connection.Listener {
    /** The messages on one topic, with the quality and the reasons of the last one that was not ok. */
    record Counts(int messages, int notOk, String lastFault) {
        Counts plus(Payload<WithQuality> message) {
            return message.is(WithQuality.QUALITY, Quality.OK)
                    ? new Counts(messages + 1, notOk, lastFault)
                    : new Counts(messages + 1, notOk + 1, WithQuality.describe(message));
        }
    }

    private static final int MAX_TOPICS = 1024;
    private static final int MAX_WAITING_ANSWERS = 1024;

    private final Topics topics;
    private final Set<String> paths = new HashSet<>();
    private final LatestPayloads newest = new LatestPayloads();
    private final Map<String, Counts> counts = new HashMap<>();
    private final BlockingQueue<Payload<SlantMessage>> answers = new ArrayBlockingQueue<>(MAX_WAITING_ANSWERS);

    StationListener(Topics topics) {
        this.topics = topics;
    }

    @Override
    public synchronized void arrived(String topic, byte[] bytes) {
        String path = topics.pathOf(topic);
        if (SlantMessage.TOPIC.matches(path)) {
            Payload.parse(SlantMessage.class, bytes).ifPresent(answers::offer);
        } else if (paths.size() < MAX_TOPICS || paths.contains(path)) {
            Payload.parse(WithQuality.class, bytes).ifPresent(message -> add(path, message));
        }
    }

    /** Returns an empty payload if none has come. */
    synchronized <T> Payload<T> newest(Topic<T> topic) {
        return newest.get(topic);
    }

    synchronized <T> Payload<T> newest(Topic<T> topic, String telescope) {
        return newest.get(topic, telescope);
    }

    synchronized Counts counts(String path) {
        return counts.getOrDefault(path, new Counts(0, 0, ""));
    }

    synchronized void startCounting() {
        counts.clear();
    }

    /** Waits for the slant with this id, and skips the answers to other clients. */
    Optional<Payload<SlantMessage>> awaitAnswer(String id, long untilNs) throws InterruptedException {
        for (Payload<SlantMessage> answer;
                (answer = answers.poll(untilNs - System.nanoTime(), TimeUnit.NANOSECONDS)) != null; ) {
            if (answer.text(SlantMessage.ID).equals(id)) {
                return Optional.of(answer);
            }
        }
        return Optional.empty();
    }

    void clearAnswers() {
        answers.clear();
    }

    /** Returns whether the condition became true in time. */
    boolean awaitStatus(double seconds, Predicate<Payload<StatusMessage>> condition) throws InterruptedException {
        for (long startNs = System.nanoTime(); !condition.test(newest(StatusMessage.TOPIC)); Thread.sleep(50)) {
            if (System.nanoTime() - startNs > seconds * 1e9) {
                return false;
            }
        }
        return true;
    }

    private void add(String path, Payload<WithQuality> message) {
        paths.add(path);
        newest.put(path, message);
        if (message.has(WithQuality.QUALITY)) {
            counts.put(path, counts(path).plus(message));
        }
    }
}
