package org.taud.cli.clock;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.formats.orbit.Sp3;
import org.taud.formats.table.TableWriter;
import org.taud.models.clock.ClockKind;
import org.taud.models.clock.ClockLoop;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.stability.PhaseRecord;
import org.taud.service.config.ClockSetting;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "steer",
        description = "Run the service's steering loop on a recorded oscillator and reference.",
        footer = "%nExample:%n  taud clock steer --kind ocxo --oscillator ocxo.txt --reference gps.txt \\%n"
                + "                   --outage 10000:3600",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SteerCommand implements Callable<Integer> {
    private record Outage(long start, long seconds) {}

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

    /** With a flag for each setting of the loop in [clock]. */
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
            throw usage("--resolution must be from 0 to 1, --nominal-hz above 0, and --reference-offset-ns a number");
        }
        List<Outage> lost = outages.stream().map(this::outage).toList();
        var loop = ClockLoop.steering(ClockSetting.model(kind, this::setting), ClockLoop.DEFAULT_JITTER_S);
        loop.setActuator(ClockSetting.actuator(this::setting));
        PhaseRecord oscillator = oscillator();
        var referenceSource = new Source(referenceFile);
        PhaseRecord reference = Phases.ofPhases(referenceSource, referenceSource.readNumbers(), 1);
        int seconds = Math.min(oscillator.size(), reference.size());
        if (Math.abs(oscillator.size() - reference.size()) > 1) {
            console.tell("the series differ in length, so the first " + seconds + " seconds are used");
        }
        IntToDoubleFunction rate = modelledRate(seconds);

        var table = new TableWriter(console.out());
        table.write(List.of("second,state,error_ns,uncertainty_ns,steer,step_ns,offset_ns,free_frequency".split(",")));
        loop.setApplied(0, 0);
        double applied = 0;
        double steeredS = 0;
        console.progress().expect(seconds);
        for (int second = 0; second < seconds; second++) {
            console.progress().advance();
            double errorS = oscillator.phaseS(second) + steeredS;
            if (orbitFile != null) {
                loop.setModelledRate(second, rate.applyAsDouble(second));
            }
            if (isLost(lost, second)) {
                loop.referenceLost(second);
            } else {
                loop.measure(second, errorS - (reference.phaseS(second) - referenceOffsetNs * 1e-9), 0);
            }
            List<String> estimates = numbers(loop.offsetS() * 1e9, loop.freeFrequency());
            List<String> errors = numbers(errorS * 1e9, loop.uncertaintyS() * 1e9);
            double stepS = loop.takeStepS();
            double wanted = loop.steer();
            applied = Double.isNaN(wanted)
                    ? applied
                    : resolution == 0 ? wanted : Math.rint(wanted / resolution) * resolution;
            loop.setApplied(second, applied);
            steeredS += applied + stepS;
            table.write(Stream.of(
                            List.of("" + second, loop.state().toString()),
                            errors,
                            numbers(applied, stepS * 1e9),
                            estimates)
                    .flatMap(List::stream)
                    .toList());
        }
        table.flush();
        return 0;
    }

    private PhaseRecord oscillator() {
        var source = new Source(oscillatorFile);
        double[] values = source.readNumbers();
        if (nominalHz == null) {
            return Phases.ofPhases(source, values, 1);
        }
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new BadInputException(source.label + " has a gap, and a gap in frequencies loses the phase");
        }
        return Phases.ofFrequencies(source, values, OptionalDouble.of(nominalHz), 1);
    }

    private IntToDoubleFunction modelledRate(int seconds) {
        if (orbitFile == null) {
            return second -> Double.NaN;
        }
        Sp3 sp3 = orbit.read(orbitFile, console);
        double firstS = sp3.orbit().firstTaiS();
        if (!sp3.orbit().covers(firstS + seconds - 1)) {
            throw new BadInputException("the series last " + seconds + " s, and the orbit only "
                    + Math.round(sp3.orbit().lastTaiS() - firstS));
        }
        OrbitingClock clock = orbit.clock(sp3);
        return second -> clock.rate(firstS + second);
    }

    private Optional<Double> setting(ClockSetting setting) {
        Double value = spec.findOption(flag(setting)).getValue();
        if (value != null && !setting.range().allows(value)) {
            throw usage(Words.outOfRange(flag(setting), value, setting.range()));
        }
        return Optional.ofNullable(value);
    }

    private Outage outage(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9}):(\\d{1,9})").matcher(text);
        if (!parts.matches()) {
            throw usage("--outage is " + Words.quote(text) + ": expected two whole numbers, such as 10000:3600");
        }
        return new Outage(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)));
    }

    private static boolean isLost(List<Outage> outages, int second) {
        return outages.stream()
                .anyMatch(outage -> second >= outage.start() && second < outage.start() + outage.seconds());
    }

    private static List<String> numbers(double first, double second) {
        return List.of(TableWriter.number(first), TableWriter.number(second));
    }

    private static String flag(ClockSetting setting) {
        return "--" + setting.toString().replace('_', '-');
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
