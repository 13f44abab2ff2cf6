package org.taud.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.BrokerOption;
import org.taud.cli.console.Console;
import org.taud.service.message.Names;
import org.taud.service.topic.Topics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "watch", description = "Show the stations on a broker, live.")
final class WatchCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--station", paramLabel = "NAME", description = "Only this one.")
    private @Nullable String station;

    @Option(names = "--brief", description = "A line for each station, as when they do not fit the terminal.")
    private boolean isBrief;

    @Mixin
    private BrokerOption url;

    @Mixin
    private DurationOption duration;

    WatchCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (station != null) {
            Names.require(station);
        }
        try (Lifetime lifetime = duration.start()) {
            new LiveView(console, url.broker(), Objects.requireNonNullElse(station, Topics.ANY_STATION), isBrief)
                    .show(lifetime, null);
        }
        return 0;
    }
}
