package org.taud.tests.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Sends pointings at an even rate, whether or not the last was answered, and times each answer. */
final class Pointings {
    private static final Pattern ID = Pattern.compile("\"id\":(\\d+)");

    private final Equipment equipment;
    private final String prefix;
    private final Map<Integer, Long> sentNs = new ConcurrentHashMap<>();
    private final Queue<Double> tookUs = new ConcurrentLinkedQueue<>();
    private int nextId;

    Pointings(Equipment equipment, String prefix) throws MqttException {
        this.equipment = equipment;
        this.prefix = prefix;
        equipment.listen(prefix + "/slant", (topic, message) -> {
            long nowNs = System.nanoTime();
            Matcher id = ID.matcher(new String(message.getPayload(), UTF_8));
            id.find();
            tookUs.add((nowNs - sentNs.remove(Integer.valueOf(id.group(1)))) / 1e3);
        });
    }

    /** The round trips of those that were answered, in microseconds. */
    double[] send(int perSecond, double seconds) throws MqttException {
        long dueNs = System.nanoTime();
        for (int i = 0; i < perSecond * seconds; i++) {
            dueNs += 1_000_000_000 / perSecond;
            byte[] pointing = ("{\"id\":" + nextId + ",\"azimuth_deg\":123.4567,\"elevation_deg\":" + (10 + i % 80)
                            + ".25}")
                    .getBytes(UTF_8);
            LockSupport.parkNanos(dueNs - System.nanoTime());
            sentNs.put(nextId++, System.nanoTime());
            equipment.publish(prefix + "/pointing", pointing);
        }
        for (int waitedMs = 0; !sentNs.isEmpty() && waitedMs < 5000; waitedMs++) {
            LockSupport.parkNanos(1_000_000);
        }
        LockSupport.parkNanos(1_000_000);
        return Stream.generate(tookUs::poll)
                .takeWhile(Objects::nonNull)
                .mapToDouble(us -> us)
                .toArray();
    }
}
