package org.taud.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.service.Service;
import org.taud.service.config.Config;
import org.taud.service.log.Log;
import org.taud.service.mqtt.Secrets;
import org.taud.service.systemd.Watchdog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run the station's service until it is stopped.")
final class RunCommand implements Callable<Integer> {
    /** This is the exit code EX_CONFIG of sysexits.h. */
    private static final int WRONG_CONFIGURATION = 78;

    private final Console console;

    @Mixin
    private ConfigOption file;

    @Option(
            names = "--supervised",
            description = "Exit with 78 on a wrong configuration, so that a supervisor knows not to try again.")
    private boolean isSupervised;

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Config config;
        try {
            config = file.read(console);
            Secrets.check(config.broker().credentials());
        } catch (BadInputException e) {
            console.report(Log.Level.ERROR, String.valueOf(e.getMessage()));
            return isSupervised ? WRONG_CONFIGURATION : 1;
        }
        var log = new Log(console::report);
        Watchdog watchdog = Watchdog.ofThisProcess(log.about("watchdog"));
        try (var lifetime = new Lifetime(Double.POSITIVE_INFINITY);
                var service = Service.start(config, log)) {
            while (lifetime.lasts(0.5)) {
                service.requireAlive();
                watchdog.check(service.turns(), System.nanoTime());
            }
        }
        return 0;
    }
}
