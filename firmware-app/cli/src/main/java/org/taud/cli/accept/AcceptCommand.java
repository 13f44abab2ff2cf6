package org.taud.cli.accept;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.jobs.accept.Acceptance;
import org.taud.jobs.accept.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the acceptance test, and prints each step as it happens. */
@Command(name = "accept", description = "Test a running station from its ports to its broker, as an acceptance test.")
public final class AcceptCommand implements Callable<Integer> {
    private final Console console;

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
        int failures = Acceptance.run(file.read(console), durationS, unplug, new Printer(console));
        console.print(failures == 0 ? "Accepted." : "Not accepted: " + failures + " failed.");
        return failures == 0 ? 0 : 1;
    }

    private record Printer(Console console) implements Acceptance.Operator {
        @Override
        public void instruct(String sentence) throws IOException {
            console.print(sentence);
        }

        @Override
        public void report(Result result) throws IOException {
            console.print(String.format(
                    Locale.ROOT, "%-7s %s: %s", result.passed() ? "ok" : "FAILED", result.subject(), result.text()));
        }
    }
}
