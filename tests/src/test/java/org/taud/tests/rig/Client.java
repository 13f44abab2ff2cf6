package org.taud.tests.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.taud.testing.Json;

/** Equipment's side of the broker: a plain Paho client that hears all of one station. */
public final class Client implements AutoCloseable {
    /** Hears every message. */
    public volatile BiConsumer<String, String> tap = (topic, payload) -> {};

    private final MqttAsyncClient client;
    private final String prefix;
    private final Map<String, BlockingQueue<String>> heard = new ConcurrentHashMap<>();

    public Client(String url, String station) throws MqttException {
        prefix = "taud/" + station + "/";
        client = new MqttAsyncClient(url, MqttClient.generateClientId(), new MemoryPersistence());
        var options = new MqttConnectOptions();
        options.setMaxInflight(10_000);
        client.connect(options).waitForCompletion(20_000);
        client.subscribe(
                        prefix + "#",
                        0,
                        (topic, message) ->
                                hear(topic.substring(prefix.length()), new String(message.getPayload(), UTF_8)))
                .waitForCompletion(20_000);
    }

    public void publish(String topic, String payload) throws MqttException {
        client.publish(prefix + topic, payload.getBytes(UTF_8), 0, false);
    }

    public JsonNode ask(String telescope, String pointing) throws MqttException, InterruptedException {
        publish("telescope/" + telescope + "/pointing", pointing);
        return next("telescope/" + telescope + "/slant");
    }

    public JsonNode next(String topic) throws InterruptedException {
        return await(topic, message -> true);
    }

    public JsonNode await(String topic, Predicate<JsonNode> wanted) throws InterruptedException {
        return await(topic, 30, wanted);
    }

    /** The next message on the topic that is as wanted. Those before it are dropped. */
    public JsonNode await(String topic, int seconds, Predicate<JsonNode> wanted) throws InterruptedException {
        long deadlineNs = System.nanoTime() + seconds * 1_000_000_000L;
        String last = "nothing";
        for (String text;
                (text = queue(topic).poll(deadlineNs - System.nanoTime(), TimeUnit.NANOSECONDS)) != null;
                last = text) {
            if (wanted.test(Json.parse(text))) {
                return Json.parse(text);
            }
        }
        throw new AssertionError("no such message on " + topic + " in " + seconds + " s; the last was " + last);
    }

    /** All that has come on the topic and was not taken yet. */
    public List<JsonNode> drain(String topic) {
        var texts = new ArrayList<String>();
        queue(topic).drainTo(texts);
        return texts.stream().map(Json::parse).toList();
    }

    public boolean isConnected() {
        return client.isConnected();
    }

    public Client forget() {
        heard.values().forEach(BlockingQueue::clear);
        return this;
    }

    private void hear(String topic, String payload) {
        tap.accept(topic, payload);
        queue(topic).add(payload);
    }

    private BlockingQueue<String> queue(String topic) {
        return heard.computeIfAbsent(topic, name -> new LinkedBlockingQueue<>());
    }

    @Override
    public void close() throws MqttException {
        client.disconnectForcibly(0, 10, false);
        client.close(true);
    }
}
