package org.taud.cli.clock;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.Words;
import org.taud.jobs.UsageException;
import org.taud.jobs.clock.SteerJob;
import org.taud.models.clock.ClockKind;
import org.taud.service.config.ClockSetting;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "steer",
        description = "Run the service's steering loop on a recorded oscillator and reference.",
        footer = "%nExample:%n  taud clock steer --kind ocxo --oscillator ocxo.txt --reference gps.txt \\%n"
                + "                   --outage 10000:3600",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SteerCommand implements Callable<Integer> {

    private final Console console;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--kind",
            required = true,
            paramLabel = "KIND",
            description = "ocxo, uso, rubidium, csac, caesium or maser.")
    private ClockKind kind;

    @Option(
            names = "--oscillator",
            required = true,
            paramLabel = "SERIES",
            description = "Its phase, in seconds, one a second.")
    private String oscillatorFile;

    @Option(
            names = "--reference",
            required = true,
            paramLabel = "SERIES",
            description = "The same, against the same truth.")
    private String referenceFile;

    @Option(names = "--outage", paramLabel = "START:SECONDS", description = "The reference is lost. May be repeated.")
    private List<String> outages = new ArrayList<>();

    @Option(names = "--nominal-hz", paramLabel = "F", description = "The oscillator's series is in hertz, near this.")
    private @Nullable Double nominalHz;

    @Option(
            names = "--reference-offset-ns",
            paramLabel = "NS",
            description = "Taken off the reference, as for its cable.")
    private double referenceOffsetNs;

    @Option(names = "--orbit", paramLabel = "SP3", description = "Feed its rate forward. Second 0 is its first epoch.")
    private @Nullable String orbitFile;

    @Mixin
    private OrbitOptions orbit;

    @Option(names = "--resolution", paramLabel = "Y", description = "The actuator rounds to this, such as 1e-12.")
    private double resolution;

    private SteerCommand(Console console) {
        this.console = console;
    }

    /** Makes the command, with a flag for each setting of the loop in [clock]. */
    static CommandLine create(Console console) {
        var command = new CommandLine(new SteerCommand(console));
        for (ClockSetting setting : ClockSetting.values()) {
            command.getCommandSpec()
                    .addOption(CommandLine.Model.OptionSpec.builder(flag(setting))
                            .type(Double.class)
                            .paramLabel("N")
                            .description("As " + setting + " in [clock].")
                            .build());
        }
        return command;
    }

    @Override
    public Integer call() throws IOException {
        if (!(resolution >= 0 && resolution < 1)
                || !Double.isFinite(referenceOffsetNs)
                || (nominalHz != null && !(nominalHz > 0))) {
            throw new UsageException(
                    "--resolution must be from 0 to 1, --nominal-hz above 0, and --reference-offset-ns a number");
        }
        List<SteerJob.Outage> lost = outages.stream().map(SteerCommand::outage).toList();
        var request = new SteerJob.Request(
                new SteerJob.Inputs(oscillatorFile, nominalHz, referenceFile, referenceOffsetNs),
                ClockSetting.model(kind, this::setting),
                ClockSetting.actuator(this::setting),
                resolution,
                lost,
                orbitFile == null ? null : orbit.of(orbitFile));
        SteerJob.run(request, console.out(), console);
        return 0;
    }

    private Optional<Double> setting(ClockSetting setting) {
        Double value = spec.findOption(flag(setting)).getValue();
        if (value != null && !setting.range().allows(value)) {
            throw new UsageException(Words.outOfRange(flag(setting), value, setting.range()));
        }
        return Optional.ofNullable(value);
    }

    private static SteerJob.Outage outage(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9}):(\\d{1,9})").matcher(text);
        if (!parts.matches()) {
            throw new UsageException(
                    "--outage is " + Words.quote(text) + ": expected two whole numbers, such as 10000:3600");
        }
        return new SteerJob.Outage(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)));
    }

    private static String flag(ClockSetting setting) {
        return "--" + setting.toString().replace('_', '-');
    }
}
