package org.taud.service.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.taud.service.config.Config;
import org.taud.service.topic.Outbox;

/** One connection to a broker, not reused once lost. Every wait is bounded, and so is what Paho holds to send. */
public final class Connection implements Outbox.Sender, AutoCloseable {
    private static final long WAIT_MS = 4000;
    /** A small computer's first handshake takes seconds. */
    private static final long TLS_WAIT_MS = 15_000;

    private static final long FAREWELL_MS = 1000;
    private static final int KEEP_ALIVE_S = 10;

    /** The most retained messages that the broker may leave unconfirmed. */
    private static final int MAX_IN_FLIGHT = 256;

    /** Failures are reported once, in taud's words. The field keeps the logger, and so its level, alive. */
    private static final Logger PAHO_LOG = Logger.getLogger("org.eclipse.paho");

    static {
        PAHO_LOG.setLevel(Level.OFF);
    }

    /** Its methods are called on Paho's thread, so neither may block or throw. */
    public interface Listener {
        void arrived(String topic, byte[] payload);

        /** Is called when there is room to send again, or the connection is lost. */
        default void changed() {}
    }

    /** What the broker publishes, retained, if the connection breaks. */
    public record Will(String topic, String payload) {}

    private final MqttAsyncClient client;
    private final BrokerSocket socket;
    private final AtomicInteger inFlight = new AtomicInteger();

    /** Connects and subscribes. The exception's message says why not, in a few words. */
    public Connection(
            Config.Broker broker, String clientId, @Nullable Will will, List<String> filters, Listener listener)
            throws IOException {
        Optional<String> password = Secrets.password(broker.credentials());
        socket = new BrokerSocket(broker);
        client = newClient(clientId);
        client.setCallback(new Callback(listener, inFlight));
        var options = new MqttConnectOptions();
        options.setSocketFactory(socket.factory());
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setKeepAliveInterval(KEEP_ALIVE_S);
        options.setMaxInflight(2 * MAX_IN_FLIGHT);
        broker.credentials().login().ifPresent(login -> options.setUserName(login.username()));
        password.ifPresent(word -> options.setPassword(word.toCharArray()));
        if (will != null) {
            options.setWill(will.topic(), will.payload().getBytes(UTF_8), 1, true);
        }
        try {
            client.connect(options).waitForCompletion(broker.tls() ? TLS_WAIT_MS : WAIT_MS);
            IMqttToken granted = client.subscribe(filters.toArray(String[]::new), new int[filters.size()]);
            granted.waitForCompletion(WAIT_MS);
            if (Arrays.stream(granted.getGrantedQos())
                    .anyMatch(qos -> qos == MqttException.REASON_CODE_SUBSCRIBE_FAILED)) {
                throw new MqttException(MqttException.REASON_CODE_SUBSCRIBE_FAILED);
            }
        } catch (MqttException e) {
            close();
            throw failure(e);
        }
    }

    /** Returns a random id, for a client that needs no name of its own. */
    public static String anyClientId() {
        return "taud-" + UUID.randomUUID().toString().substring(0, 18);
    }

    /** Returns whether the broker accepted the connection, and then closed it. */
    public static boolean wasHungUp(IOException failure) {
        return failure.getCause() instanceof MqttException e
                && Set.of(
                                MqttException.REASON_CODE_CONNECTION_LOST,
                                MqttException.REASON_CODE_CLIENT_NOT_CONNECTED,
                                MqttException.REASON_CODE_CLIENT_DISCONNECTING)
                        .contains((short) e.getReasonCode());
    }

    public boolean isUp() {
        return client.isConnected();
    }

    @Override
    public boolean hasRoom() {
        return inFlight.get() < MAX_IN_FLIGHT;
    }

    @Override
    public void send(String topic, byte[] payload, boolean retained) throws IOException {
        try {
            if (retained) {
                inFlight.incrementAndGet();
                client.publish(topic, payload, 1, true);
            } else {
                socket.getOutputStream().publish(topic, payload);
            }
        } catch (MqttException e) {
            throw failure(e);
        } catch (IOException e) {
            throw new IOException("connection lost", e);
        }
    }

    /** A clean disconnection sends no will, so its words are published first. */
    public void leave(Will will) throws IOException {
        try {
            client.publish(will.topic(), will.payload().getBytes(UTF_8), 1, true)
                    .waitForCompletion(FAREWELL_MS);
            client.disconnect(0).waitForCompletion(FAREWELL_MS);
        } catch (MqttException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            socket.close();
            client.disconnectForcibly(0, 1, false);
            client.close(true);
        } catch (MqttException | IOException alreadyClosing) {
            // With the socket closed, Paho's threads end by themselves.
        }
    }

    private static MqttAsyncClient newClient(String clientId) throws IOException {
        try {
            // This address is never used: the socket knows the real one.
            return new MqttAsyncClient("tcp://127.0.0.1", clientId, new MemoryPersistence());
        } catch (MqttException e) {
            throw failure(e);
        }
    }

    private static IOException failure(MqttException e) {
        if (e.getReasonCode() == MqttException.REASON_CODE_NOT_AUTHORIZED
                || e.getReasonCode() == MqttException.REASON_CODE_FAILED_AUTHENTICATION) {
            return new IOException("not authorised; check the username and the password", e);
        }
        Throwable cause = e.getCause();
        return new IOException(cause == null || cause.getMessage() == null ? e.getMessage() : cause.getMessage(), e);
    }

    private record Callback(Listener listener, AtomicInteger inFlight) implements MqttCallback {
        @Override
        public void messageArrived(String topic, MqttMessage message) {
            listener.arrived(topic, message.getPayload());
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {
            if (inFlight.getAndDecrement() >= MAX_IN_FLIGHT) {
                listener.changed();
            }
        }

        @Override
        public void connectionLost(Throwable cause) {
            listener.changed();
        }
    }
}
