package org.taud.jobs.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.formats.series.ColumnSeries;
import org.taud.formats.series.SeriesFile;
import org.taud.jobs.Reporter;
import org.taud.jobs.UsageException;
import org.taud.models.internal.stability.StabilityPoint;
import org.taud.models.stability.Deviations;
import org.taud.models.stability.PhaseRecord;

/** Computes the Allan deviation and its relatives from a series, or from files of the journal. */
public final class StabilityJob {
    /**
     * What to compute.
     *
     * @param files one series, or any number of the journal's files
     * @param type null for phases, or for frequencies if there is a nominal frequency
     * @param nominalHz set if the values are frequencies in hertz
     * @param intervalS the time between values, or null for that of a table's dates, or else 1 s
     * @param tausS the averaging times, or none for octaves
     * @param column set if the series is this column of a table
     * @param unsteered whether to take the steering back out of the journal's phases
     */
    public record Request(
            List<String> files,
            @Nullable SeriesType type,
            @Nullable Double nominalHz,
            @Nullable Double intervalS,
            List<Double> tausS,
            @Nullable String column,
            boolean unsteered) {}

    private static final int MAX_TAUS = 1000;

    private final Request request;
    private final Reporter reporter;
    private double intervalS;

    public StabilityJob(Request request, Reporter reporter) {
        this.request = request;
        this.reporter = reporter;
        intervalS = Objects.requireNonNullElse(request.intervalS(), 1.0);
    }

    public StabilityTable run() {
        PhaseRecord record = read();
        if (record.deviations(1).terms(Deviations.Kind.OADEV) == 0) {
            throw new BadInputException("the series has no three phases in a row, which the shortest deviation needs");
        }
        int[] factors = factors(record);
        reporter.expectSteps(factors.length);
        var points = new ArrayList<StabilityPoint>();
        for (int factor : factors) {
            points.add(StabilityPoint.of(record, factor));
            reporter.stepDone();
        }
        return new StabilityTable(record.intervalS(), points);
    }

    private PhaseRecord read() {
        Double nominalHz = request.nominalHz();
        String column = request.column();
        List<SeriesFile> sources = request.files().stream().map(SeriesFile::new).toList();
        if (sources.stream().allMatch(JournalFiles::isJournal)) {
            if (request.type() == SeriesType.FREQUENCY || nominalHz != null || intervalS != 1 || column != null) {
                throw new UsageException(
                        "a journal holds one phase a second: leave out --type, --nominal-hz, --interval and --column");
            }
            return PhaseRecords.ofJournal(sources, request.unsteered(), reporter);
        }
        if (sources.size() > 1 || request.unsteered()) {
            throw new UsageException("several files, and --unsteered, are for the journal only");
        }
        if (request.type() == SeriesType.PHASE && nominalHz != null) {
            throw new UsageException("--nominal-hz is for frequencies, not for --type phase");
        }
        SeriesFile source = sources.get(0);
        double[] values = column == null ? source.readNumbers() : values(new ColumnSeries(source, column));
        long gaps = Arrays.stream(values).filter(Double::isNaN).count();
        if (gaps > 0) {
            reporter.report(Words.count(gaps, "value") + " missing: the terms that touch them are left out");
        }
        return request.type() == SeriesType.FREQUENCY || nominalHz != null
                ? PhaseRecords.ofFrequencies(
                        source,
                        values,
                        nominalHz == null ? OptionalDouble.empty() : OptionalDouble.of(nominalHz),
                        intervalS)
                : PhaseRecords.ofPhases(source, values, intervalS);
    }

    private double[] values(ColumnSeries series) {
        if (request.intervalS() == null) {
            intervalS = series.intervalS().orElse(intervalS);
        }
        return series.values(intervalS);
    }

    private int[] factors(PhaseRecord record) {
        if (request.tausS().isEmpty()) {
            return StabilityPoint.octaves(record);
        }
        if (request.tausS().size() > MAX_TAUS) {
            throw new UsageException("--taus takes at most " + MAX_TAUS);
        }
        return request.tausS().stream()
                .mapToInt(tauS -> {
                    double factor = Math.rint(tauS / intervalS);
                    if (!(factor >= 1 && factor <= 1e8 && Math.abs(tauS / intervalS / factor - 1) < 1e-9)) {
                        throw new UsageException("--taus has " + Words.number(tauS)
                                + ", which is not a multiple of the interval, " + Words.number(intervalS));
                    }
                    return (int) factor;
                })
                .toArray();
    }
}
