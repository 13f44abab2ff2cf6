package org.taud.jobs.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.taud.hal.port.HostPort;
import org.taud.jobs.client.BrokerClient;
import org.taud.jobs.instrument.SimulatorGroup;
import org.taud.service.Service;
import org.taud.service.config.Config;
import org.taud.service.log.Log;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.TrackMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Topics;

/** The running demo: simulated instruments, and a whole service on them with its own broker and page. */
public final class Demo implements Closeable {
    private static final long ONLINE_WITHIN_S = 30;

    private final SimulatorGroup simulators = new SimulatorGroup();
    private final DemoStation station;
    private @Nullable Service service;

    /** Both ports must be free. */
    public Demo(int mqttPort, int httpPort) {
        station = new DemoStation(simulators, mqttPort, httpPort);
    }

    /** Returns the port if it is free on loopback, or any free one for 0. Throws {@link BindException} if it is busy. */
    public static int freePort(int wanted) throws IOException {
        try (var socket = new ServerSocket()) {
            socket.bind(new HostPort(DemoStation.LOOPBACK, wanted).resolve());
            return socket.getLocalPort();
        }
    }

    /** Starts the ground station, with both telescopes tracking. It keeps its files in the folder. */
    public Config startOnGround(Path folder) throws IOException, InterruptedException {
        Config config = station.start(folder);
        DemoHistory.write(config);
        service = Service.start(config, Log.silent());
        track(config);
        return config;
    }

    /** Starts an oscillator in a low orbit. It keeps its files in the folder. */
    public Config startInOrbit(Path folder) throws IOException {
        Config config = station.startInOrbit(folder);
        service = Service.start(config, Log.silent());
        return config;
    }

    /** Returns the service that has been started. */
    public Service service() {
        return Objects.requireNonNull(service);
    }

    /** Makes the faults begin after that many seconds. */
    public void schedule(List<DemoFault> faults, double afterS) {
        CompletableFuture.delayedExecutor(Math.round(1000 * afterS), TimeUnit.MILLISECONDS)
                .execute(() -> faults.forEach(station::stage));
    }

    @Override
    public void close() throws IOException {
        try (simulators) {
            if (service != null) {
                service.close();
            }
        }
    }

    /** Requests the targets as ranging software would, once the station is online. */
    private static void track(Config config) throws IOException, InterruptedException {
        var topics = new Topics(config.station().name());
        var online = new CountDownLatch(1);
        try (Connection connection = BrokerClient.connect(
                config.broker(), List.of(topics.of(StatusMessage.TOPIC)), (topic, payload) -> online.countDown())) {
            if (!online.await(ONLINE_WITHIN_S, TimeUnit.SECONDS)) {
                throw new IOException("the demo's station did not come online");
            }
            connection.send(
                    topics.of(TrackMessage.TOPIC, "dish"),
                    trackRequest(DemoProbe.NAME).getBytes(UTF_8),
                    false);
            connection.leave(
                    new Connection.Will(topics.of(TrackMessage.TOPIC, "laser"), trackRequest(DemoSatellite.NAME)));
        }
    }

    private static String trackRequest(String target) {
        return PayloadWriter.of(TrackMessage.class)
                .put(TrackMessage.TARGET, target)
                .finish();
    }
}
