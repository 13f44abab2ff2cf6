package org.taud.service.mqtt;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.taud.service.config.Config;
import org.taud.service.log.LastingFault;
import org.taud.service.log.Log;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Inbox;
import org.taud.service.topic.Outbox;
import org.taud.service.topic.Topics;
import org.taud.service.topic.Version;

/** Keeps the station connected to its broker, and empties the outbox into it. Runs on a thread of its own. */
public final class Publisher implements Connection.Listener {
    private static final long RETRY_NS = 1_000_000_000;

    private final Config.Broker broker;
    private final Topics topics;
    private final Inbox inbox;
    private final Outbox outbox;
    private final Runnable wakeStation;
    private final Runnable wakePublisher;
    private final Log.Source log;
    private final LastingFault brokerFault;
    private final Connection.Will offline;
    private volatile boolean isConnected;

    public Publisher(
            Config config, Inbox inbox, Outbox outbox, Runnable wakeStation, Runnable wakePublisher, Log.Source log) {
        broker = config.broker();
        topics = new Topics(config.station().name());
        this.inbox = inbox;
        this.outbox = outbox;
        this.wakeStation = wakeStation;
        this.wakePublisher = wakePublisher;
        this.log = log;
        brokerFault = new LastingFault(log::warning);
        offline = new Connection.Will(
                topics.of(StatusMessage.TOPIC),
                PayloadWriter.of(StatusMessage.class)
                        .put(StatusMessage.STATE, StatusMessage.State.OFFLINE)
                        .put(StatusMessage.VERSION, Version.NUMBER)
                        .finish());
    }

    public void runUntil(BooleanSupplier stopping) {
        List<String> requests = inbox.filters();
        while (!stopping.getAsBoolean()) {
            // A fixed client id lets the broker end a dead connection, and send its will, before we say online.
            try (var connection = new Connection(broker, "taud-" + topics.station(), offline, requests, this)) {
                log.info("publishing " + topics.filterOfAll() + " on " + broker.url());
                brokerFault.clear();
                isConnected = true;
                publish(connection, stopping);
                connection.leave(offline);
            } catch (IOException e) {
                isConnected = false;
                report(String.valueOf(e.getMessage()));
                pause(stopping);
            }
        }
    }

    public boolean isConnected() {
        return isConnected;
    }

    @Override
    public void arrived(String topic, byte[] payload) {
        inbox.offer(topic, payload);
    }

    @Override
    public void changed() {
        wakePublisher.run();
    }

    private void publish(Connection connection, BooleanSupplier stopping) throws IOException {
        outbox.sendRetainedAgain();
        while (!stopping.getAsBoolean()) {
            if (!connection.isUp()) {
                throw new IOException("connection lost");
            }
            if (outbox.sendTo(connection) == 0) {
                LockSupport.parkNanos(RETRY_NS);
            } else if (!inbox.isEmpty()) {
                wakeStation.run(); // it may be waiting for room in the outbox
            }
        }
    }

    private void report(String problem) {
        brokerFault.report(broker.url() + ": " + problem + " (trying again every second)");
    }

    private void pause(BooleanSupplier stopping) {
        long untilNs = System.nanoTime() + RETRY_NS;
        while (System.nanoTime() - untilNs < 0 && !stopping.getAsBoolean()) {
            outbox.dropAnswers();
            wakeStation.run();
            LockSupport.parkNanos(RETRY_NS / 10);
        }
    }
}
