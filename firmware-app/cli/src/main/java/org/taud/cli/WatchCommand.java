package org.taud.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.taud.cli.console.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "watch", description = "Show the stations on a broker, live.")
final class WatchCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private BrokerOption url;

    @Mixin
    private DurationOption duration;

    WatchCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Lifetime lifetime = duration.start()) {
            new LiveView(console, url.broker()).show(lifetime, null);
        }
        return 0;
    }
}
