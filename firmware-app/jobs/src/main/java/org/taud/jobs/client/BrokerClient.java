package org.taud.jobs.client;

import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.List;
import org.taud.service.config.Config;
import org.taud.service.mqtt.Connection;

/** Connects to a broker for one job, without a name or a last will. */
public final class BrokerClient {
    private static final int MAX_TRIES = 5;

    private BrokerClient() {}

    /** The exception's message names the broker and the cause. */
    public static Connection connect(Config.Broker broker, List<String> filters, Connection.Listener listener)
            throws IOException {
        try {
            return connectOrRetry(broker, filters, listener);
        } catch (IOException e) {
            boolean isAbsent = e.getCause() != null
                    && (e.getCause().getCause() instanceof ConnectException
                            || e.getCause().getCause() instanceof UnknownHostException);
            throw new IOException(
                    isAbsent
                            ? "no broker at " + broker.url() + " (" + e.getMessage() + "); start one, or name another"
                            : "the broker at " + broker.url() + ": " + e.getMessage(),
                    e);
        }
    }

    /** On a busy computer Moquette may handle a prompt subscription before the connection, and then hangs up. */
    private static Connection connectOrRetry(Config.Broker broker, List<String> filters, Connection.Listener listener)
            throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                return new Connection(broker, Connection.anyClientId(), null, filters, listener);
            } catch (IOException e) {
                if (tries == MAX_TRIES || !Connection.wasHungUp(e)) {
                    throw e;
                }
            }
        }
    }
}
