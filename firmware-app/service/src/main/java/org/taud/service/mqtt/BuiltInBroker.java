package org.taud.service.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.net.ServerSocket;
import java.security.MessageDigest;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.taud.hal.port.HostPort;
import org.taud.service.config.Config;
import org.taud.service.config.Credentials;

/** Moquette, in memory, for the demo and for a station without a broker. */
public final class BuiltInBroker implements AutoCloseable {
    private final Server server = new Server();

    /** With a password, it admits only the one login. */
    public BuiltInBroker(Config.Broker broker) throws IOException {
        HostPort address = broker.address();
        // Moquette leaves threads behind when it cannot bind, so find that out first.
        try (var probe = new ServerSocket()) {
            probe.bind(address.resolve());
        } catch (IOException e) {
            throw new IOException(
                    "the built-in broker cannot listen on " + address + ": " + e.getMessage()
                            + "; choose another port, or set url to the broker that is there",
                    e);
        }
        var settings = new Properties();
        settings.setProperty(
                IConfig.HOST_PROPERTY_NAME, address.resolve().getAddress().getHostAddress());
        settings.setProperty(IConfig.PORT_PROPERTY_NAME, Integer.toString(address.port()));
        settings.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
        settings.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false"); // by default it reports to its authors
        settings.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, Integer.toString(PacketLimit.MAX_PACKET_BYTES));
        settings.setProperty(IConfig.SESSION_QUEUE_SIZE, "8192");
        settings.setProperty(BrokerConstants.ALLOW_ZERO_BYTE_CLIENT_ID_PROPERTY_NAME, "true"); // as mosquitto_pub has
        boolean isOpen = broker.credentials().login().isEmpty();
        settings.setProperty(IConfig.ALLOW_ANONYMOUS_PROPERTY_NAME, Boolean.toString(isOpen));
        server.startServer(
                new MemoryConfig(settings),
                List.of(),
                null,
                (client, username, password) -> isOpen || admits(broker.credentials(), username, password),
                null);
    }

    private static boolean admits(Credentials credentials, @Nullable String username, byte @Nullable [] password) {
        try {
            return credentials.login().orElseThrow().username().equals(username)
                    && MessageDigest.isEqual(
                            Secrets.password(credentials).orElseThrow().getBytes(UTF_8), password);
        } catch (IOException unreadable) {
            return false;
        }
    }

    @Override
    public void close() {
        server.stopServer();
    }
}
