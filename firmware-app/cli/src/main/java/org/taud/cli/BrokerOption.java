package org.taud.cli;

import java.io.IOException;
import java.util.List;
import org.taud.service.config.Config;
import org.taud.service.mqtt.Connection;
import picocli.CommandLine.Option;

/** The {@code --url} of commands that are a broker's clients. */
final class BrokerOption {
    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "tcp://127.0.0.1:1883",
            description = "The broker. Default: ${DEFAULT-VALUE}.")
    private Config.Broker broker;

    Config.Broker broker() {
        return broker;
    }

    static Connection connect(Config.Broker broker, List<String> filters, Connection.Listener listener)
            throws IOException {
        try {
            return new Connection(broker, Connection.anyClientId(), null, filters, listener);
        } catch (IOException e) {
            throw new IOException(
                    "no broker at " + broker.url() + " (" + e.getMessage() + "); start one, or name another with --url",
                    e);
        }
    }
}
