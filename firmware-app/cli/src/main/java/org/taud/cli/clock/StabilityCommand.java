package org.taud.cli.clock;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.cli.console.PlotOption;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.models.stability.Deviations;
import org.taud.models.stability.PhaseRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "stability",
        description = "Compute the Allan deviation and its relatives.",
        footer = "%nExample:%n  taud clock stability --nominal-hz 10e6 --plot ocxo.svg ocxo.txt",
        sortOptions = false,
        abbreviateSynopsis = true)
final class StabilityCommand implements Callable<Integer> {
    private static final int MAX_TAUS = 1000;

    private final Console console;
    private double intervalS = 1;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "SERIES",
            description = "One number a line, NaN for a gap; or the journal's files.")
    private List<String> files;

    @Option(names = "--type", paramLabel = "TYPE", description = "phase, in seconds, the default; or frequency.")
    private @Nullable SeriesType type;

    @Option(
            names = "--nominal-hz",
            paramLabel = "F",
            description = "The values are frequencies in hertz, near this one.")
    private @Nullable Double nominalHz;

    @Option(names = "--interval", paramLabel = "S", description = "Between values. Default: as a table's times, or 1.")
    private @Nullable Double givenIntervalS;

    @Option(names = "--taus", split = ",", paramLabel = "S", description = "Averaging times. Default: octaves.")
    private List<Double> tausS = new ArrayList<>();

    @Option(names = "--column", paramLabel = "NAME", description = "The series is this column of a table.")
    private @Nullable String column;

    @Option(names = "--unsteered", description = "Of the journal: take the steering back out.")
    private boolean unsteered;

    @Mixin
    private PlotOption plotFile;

    StabilityCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        intervalS = Objects.requireNonNullElse(givenIntervalS, intervalS);
        if (!(intervalS > 0 && Double.isFinite(intervalS))
                || (nominalHz != null && !(nominalHz > 0 && Double.isFinite(nominalHz)))) {
            throw usage("--interval and --nominal-hz must be above 0");
        }
        PhaseRecord record = read();
        if (record.deviations(1).terms(Deviations.Kind.OADEV) == 0) {
            throw new BadInputException("the series has no three phases in a row, which the shortest deviation needs");
        }
        var table = new StabilityTable(record, factors(record), console.progress());
        table.write(console);
        plotFile.write(() -> table.plot(UserFile.label(files.get(0))));
        return 0;
    }

    private PhaseRecord read() {
        List<Source> sources = files.stream().map(Source::new).toList();
        if (sources.stream().allMatch(Source::isJournal)) {
            if (type == SeriesType.FREQUENCY || nominalHz != null || intervalS != 1 || column != null) {
                throw usage(
                        "a journal holds one phase a second: leave out --type, --nominal-hz, --interval and --column");
            }
            return Phases.ofJournal(sources, unsteered, console);
        }
        if (sources.size() > 1 || unsteered) {
            throw usage("several files, and --unsteered, are for the journal only");
        }
        if (type == SeriesType.PHASE && nominalHz != null) {
            throw usage("--nominal-hz is for frequencies, not for --type phase");
        }
        Source source = sources.get(0);
        double[] values = column == null ? source.readNumbers() : values(new ColumnSeries(source, column));
        long gaps = Arrays.stream(values).filter(Double::isNaN).count();
        if (gaps > 0) {
            console.tell(Words.count(gaps, "value") + " missing: the terms that touch them are left out");
        }
        return type == SeriesType.FREQUENCY || nominalHz != null
                ? Phases.ofFrequencies(
                        source,
                        values,
                        nominalHz == null ? OptionalDouble.empty() : OptionalDouble.of(nominalHz),
                        intervalS)
                : Phases.ofPhases(source, values, intervalS);
    }

    private double[] values(ColumnSeries series) {
        if (givenIntervalS == null) {
            intervalS = series.intervalS().orElse(intervalS);
        }
        return series.values(intervalS);
    }

    /** Octaves end at a quarter of the record, beyond which a deviation rests on one or two terms' worth. */
    private int[] factors(PhaseRecord record) {
        if (tausS.isEmpty()) {
            return IntStream.iterate(
                            1, factor -> factor == 1 || factor <= (record.size() - 1) / 4, factor -> 2 * factor)
                    .toArray();
        }
        if (tausS.size() > MAX_TAUS) {
            throw usage("--taus takes at most " + MAX_TAUS);
        }
        return tausS.stream()
                .mapToInt(tauS -> {
                    double factor = Math.rint(tauS / intervalS);
                    if (!(factor >= 1 && factor <= 1e8 && Math.abs(tauS / intervalS / factor - 1) < 1e-9)) {
                        throw usage("--taus has " + Words.number(tauS) + ", which is not a multiple of the interval, "
                                + Words.number(intervalS));
                    }
                    return (int) factor;
                })
                .toArray();
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
