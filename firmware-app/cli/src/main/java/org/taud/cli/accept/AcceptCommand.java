package org.taud.cli.accept;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.taud.cli.console.BrokerOption;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.formats.Words;
import org.taud.service.config.Config;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Message;
import org.taud.service.topic.Topics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The hardware-in-the-loop checks, on the real ports: through the broker, so that the service is tried as it is installed. */
@Command(name = "accept", description = "Test a running station from its ports to its broker, as an acceptance test.")
public final class AcceptCommand implements Callable<Integer> {
    private static final double ONLINE_WITHIN_S = 10;
    private static final double HANDS_WITHIN_S = 120;

    private final Console console;
    private int failures;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ConfigOption file;

    @Option(names = "--duration", paramLabel = "S", description = "How long to listen. Default: 60.")
    private double durationS = 60;

    @Option(names = "--unplug", description = "Then have each instrument unplugged and plugged in again.")
    private boolean unplug;

    public AcceptCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!(durationS >= 2 && Double.isFinite(durationS))) {
            throw new ParameterException(spec.commandLine(), "--duration must be 2 seconds or more");
        }
        Config config = file.read(console);
        var topics = new Topics(config.station().name());
        var witness = new Witness(topics);
        try (Connection connection = BrokerOption.connect(config.broker(), List.of(topics.of("#")), witness)) {
            Message before = freshStatus(config, witness);
            console.print("Listening to " + config.station().name() + " for " + Words.number(durationS) + " s.");
            witness.startCounting();
            boolean hasLeft = witness.awaitStatus(
                    durationS, status -> status.text("state").equals("offline"));
            report(new Finding(
                    !hasLeft && connection.isUp(),
                    "broker",
                    hasLeft || !connection.isUp() ? "a connection was lost" : "connected throughout"));
            for (Finding finding : new Checks(config, witness, before, freshStatus(config, witness)).all()) {
                report(finding);
            }
            for (Config.Telescope telescope : config.telescopes()) {
                report(new SlantCheck(topics, connection, witness).of(telescope.name()));
            }
            for (Config.Device device : unplug ? config.devices() : List.<Config.Device>of()) {
                report(replug(device.name(), witness));
            }
        }
        console.print(failures == 0 ? "Accepted." : "Not accepted: " + failures + " failed.");
        return failures == 0 ? 0 : 1;
    }

    /** The retained one may be of a service that has gone, so it takes two. */
    private static Message freshStatus(Config config, Witness witness) throws IOException, InterruptedException {
        var times = new HashSet<String>();
        if (!witness.awaitStatus(
                ONLINE_WITHIN_S,
                status ->
                        status.text("state").equals("online") && times.add(status.text("time")) && times.size() > 1)) {
            throw new IOException(config.station().name() + " is not online at "
                    + config.broker().url() + "; start its service first");
        }
        return witness.newest("status");
    }

    private Finding replug(String name, Witness witness) throws IOException, InterruptedException {
        Predicate<Message> works = status ->
                status.object("instruments").object(name).text("state").equals("ok");
        if (!works.test(witness.newest("status"))) {
            return new Finding(false, name, "it does not work, so unplugging would show nothing");
        }
        console.print("Unplug " + name + " now.");
        if (!witness.awaitStatus(HANDS_WITHIN_S, works.negate())) {
            return new Finding(false, name, "it still gives readings; is another instrument on its port?");
        }
        console.print("Plug " + name + " in again.");
        boolean isBack = witness.awaitStatus(HANDS_WITHIN_S, works);
        return new Finding(
                isBack,
                name,
                isBack ? "missed, and found again" : "it did not return; name its port under /dev/serial/by-id");
    }

    private void report(Finding finding) throws IOException {
        failures += finding.passed() ? 0 : 1;
        console.print(finding.line());
    }
}
