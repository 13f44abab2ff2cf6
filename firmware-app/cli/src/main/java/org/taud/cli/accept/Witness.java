package org.taud.cli.accept;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Message;
import org.taud.service.topic.Topics;

/** Listens to one station as its equipment would, and keeps count of what each topic says. */
final class Witness implements Connection.Listener {
    /** What has been heard on a topic. The complaint is that of its last message that was not ok. */
    record Tally(int messages, int notOk, String complaint) {}

    private static final int MAX_TOPICS = 1024;
    private static final int ANSWERS_WAITING = 1024;

    private final String prefix;
    private final Map<String, Message> newest = new HashMap<>();
    private final SortedMap<String, Tally> tallies = new TreeMap<>();
    private final BlockingQueue<Message> answers = new ArrayBlockingQueue<>(ANSWERS_WAITING);

    Witness(Topics topics) {
        prefix = topics.of("");
    }

    @Override
    public synchronized void arrived(String topic, byte[] payload) {
        String name = topic.substring(Math.min(prefix.length(), topic.length()));
        Message message = Message.parse(payload).orElse(null);
        if (message == null || (newest.size() == MAX_TOPICS && !newest.containsKey(name))) {
            return;
        }
        if (name.endsWith("/slant")) {
            answers.offer(message);
            return;
        }
        newest.put(name, message);
        if (message.has("quality")) {
            Tally old = tally(name);
            tallies.put(
                    name,
                    message.text("quality").equals("ok")
                            ? new Tally(old.messages + 1, old.notOk, old.complaint)
                            : new Tally(
                                    old.messages + 1,
                                    old.notOk + 1,
                                    message.text("quality") + ": " + message.text("reasons")));
        }
    }

    /** An empty message, if none has come. */
    synchronized Message newest(String topic) {
        return newest.getOrDefault(topic, Message.empty());
    }

    synchronized Tally tally(String topic) {
        return tallies.getOrDefault(topic, new Tally(0, 0, ""));
    }

    synchronized void startCounting() {
        tallies.clear();
    }

    /** Answers to others are passed over. */
    Optional<Message> answerTo(String id, long untilNs) throws InterruptedException {
        for (Message answer; (answer = answers.poll(untilNs - System.nanoTime(), TimeUnit.NANOSECONDS)) != null; ) {
            if (answer.text("id").equals(id)) {
                return Optional.of(answer);
            }
        }
        return Optional.empty();
    }

    void forgetAnswers() {
        answers.clear();
    }

    /** Whether it came true in time. */
    boolean awaitStatus(double seconds, Predicate<Message> wanted) throws InterruptedException {
        for (long startNs = System.nanoTime(); !wanted.test(newest("status")); Thread.sleep(50)) {
            if (System.nanoTime() - startNs > seconds * 1e9) {
                return false;
            }
        }
        return true;
    }
}
