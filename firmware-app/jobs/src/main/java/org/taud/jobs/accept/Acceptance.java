package org.taud.jobs.accept;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import org.taud.formats.Words;
import org.taud.jobs.client.BrokerClient;
import org.taud.service.config.Config;
import org.taud.service.message.StatusMessage;
import org.taud.service.message.StatusMessage.InstrumentState;
import org.taud.service.message.StatusMessage.InstrumentStatus;
import org.taud.service.message.schema.Payload;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Topics;

/** Tests a station on its real ports. It goes through the broker, so that the service is tested as it is installed. */
public final class Acceptance {
    /** Is given each step as it happens, since the test takes minutes and may need the operator's hands. */
    public interface Operator {
        /** Says what is going on, or what the operator must do now. */
        void instruct(String sentence) throws IOException;

        void report(Result result) throws IOException;
    }

    private static final double ONLINE_WITHIN_S = 10;
    private static final double REPLUG_WITHIN_S = 120;

    private final Config config;
    private final Operator operator;
    private final Topics topics;
    private final StationListener listener;
    private int failures;

    private Acceptance(Config config, Operator operator) {
        this.config = config;
        this.operator = operator;
        topics = new Topics(config.station().name());
        listener = new StationListener(topics);
    }

    /**
     * Listens to the station for a time, asks each telescope for slants, and with {@code unplug} has each instrument
     * unplugged and plugged in again. Returns how many steps have failed.
     */
    public static int run(Config config, double durationS, boolean unplug, Operator operator)
            throws IOException, InterruptedException {
        var acceptance = new Acceptance(config, operator);
        acceptance.runSteps(durationS, unplug);
        return acceptance.failures;
    }

    private void runSteps(double durationS, boolean unplug) throws IOException, InterruptedException {
        try (Connection connection = BrokerClient.connect(config.broker(), List.of(topics.filterOfAll()), listener)) {
            Payload<StatusMessage> before = freshStatus();
            operator.instruct("Listening to " + config.station().name() + " for " + Words.number(durationS) + " s.");
            listener.startCounting();
            boolean wentOffline = listener.awaitStatus(
                    durationS, status -> status.is(StatusMessage.STATE, StatusMessage.State.OFFLINE));
            boolean wasConnected = !wentOffline && connection.isUp();
            report(new Result(wasConnected, "broker", wasConnected ? "connected throughout" : "a connection was lost"));
            for (Result result : new StatusChecks(config, listener, before, freshStatus()).all()) {
                report(result);
            }
            for (Config.Telescope telescope : config.telescopes()) {
                report(new SlantCheck(topics, connection, listener).of(telescope.name()));
            }
            for (Config.Device device : unplug ? config.devices() : List.<Config.Device>of()) {
                report(replug(device.name()));
            }
        }
    }

    /** The retained status may be that of a service that has gone, so this waits for two different ones. */
    private Payload<StatusMessage> freshStatus() throws IOException, InterruptedException {
        var times = new HashSet<String>();
        if (!listener.awaitStatus(
                ONLINE_WITHIN_S,
                status -> status.is(StatusMessage.STATE, StatusMessage.State.ONLINE)
                        && times.add(status.text(StatusMessage.TIME))
                        && times.size() > 1)) {
            throw new IOException(config.station().name() + " is not online at "
                    + config.broker().url() + "; start its service first");
        }
        return listener.newest(StatusMessage.TOPIC);
    }

    private Result replug(String name) throws IOException, InterruptedException {
        Predicate<Payload<StatusMessage>> works =
                status -> status.entry(StatusMessage.INSTRUMENTS, name).is(InstrumentStatus.STATE, InstrumentState.OK);
        if (!works.test(listener.newest(StatusMessage.TOPIC))) {
            return new Result(false, name, "it does not work, so unplugging would show nothing");
        }
        operator.instruct("Unplug " + name + " now.");
        if (!listener.awaitStatus(REPLUG_WITHIN_S, works.negate())) {
            return new Result(false, name, "it still gives readings; is another instrument on its port?");
        }
        operator.instruct("Plug " + name + " in again.");
        boolean isBack = listener.awaitStatus(REPLUG_WITHIN_S, works);
        return new Result(
                isBack,
                name,
                isBack ? "missed, and found again" : "it did not return; name its port under /dev/serial/by-id");
    }

    private void report(Result result) throws IOException {
        failures += result.passed() ? 0 : 1;
        operator.report(result);
    }
}
