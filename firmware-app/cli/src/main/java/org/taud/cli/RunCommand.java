package org.taud.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.service.Service;
import org.taud.service.config.Config;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Run the station's service until it is stopped.")
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ConfigOption file;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Config config = file.read(console);
        try (var lifetime = new Lifetime(Double.POSITIVE_INFINITY);
                var service = Service.start(config, console::tell)) {
            while (lifetime.lasts(1)) {
                service.requireAlive();
            }
        }
        return 0;
    }
}
