package org.taud.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.formats.Words;
import org.taud.jobs.check.ConfigSummary;
import org.taud.jobs.check.FolderCheck;
import org.taud.jobs.check.PortCheck;
import org.taud.service.config.Config;
import org.taud.service.mqtt.Secrets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Check a configuration, and show how taud understands it.")
final class CheckCommand implements Callable<Integer> {

    private final Console console;

    @Mixin
    private ConfigOption file;

    @Option(names = "--probe", description = "Also open each port and show a reading. Sends only queries.")
    private boolean probe;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        Config config = file.read(console);
        Secrets.check(config.broker().credentials());
        console.print(file.label() + " is valid.\n");
        ConfigSummary.write(config, this::print);
        boolean passed = FolderCheck.run(config, this::print);
        if (probe) {
            console.print("");
            passed &= PortCheck.run(config.devices(), this::print);
        }
        return passed ? 0 : 1;
    }

    private void print(String label, String text) throws IOException {
        console.print(String.format(Locale.ROOT, "%-11s ", label) + Words.printable(text));
    }
}
