package org.taud.cli.clock;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.taud.cli.console.Console;
import org.taud.cli.console.Progress;
import org.taud.formats.plot.Panel;
import org.taud.formats.plot.Plot;
import org.taud.formats.plot.Points;
import org.taud.formats.table.TableWriter;
import org.taud.models.stability.Confidence;
import org.taud.models.stability.Deviations;
import org.taud.models.stability.PhaseRecord;

/** The deviations of a record with their confidence intervals, as CSV and as a plot. */
final class StabilityTable {
    private record Estimate(double value, double low, double high) {}

    private record AtTau(
            double tauS, Map<Deviations.Kind, Estimate> estimates, double mtieS, long terms, OptionalInt noise) {}

    private final List<AtTau> rows = new ArrayList<>();

    StabilityTable(PhaseRecord record, int[] factors, Progress progress) {
        progress.expect(factors.length);
        for (int factor : factors) {
            rows.add(at(record, factor));
            progress.advance();
        }
    }

    void write(Console console) throws IOException {
        var table = new TableWriter(console.out());
        var header = new ArrayList<>(List.of("tau_s"));
        Arrays.stream(Deviations.Kind.values()).map(StabilityTable::name).forEach(header::add);
        header.addAll(List.of("mtie", "terms", "noise_alpha"));
        Arrays.stream(Deviations.Kind.values())
                .forEach(kind -> header.addAll(List.of(name(kind) + "_low", name(kind) + "_high")));
        table.write(header);
        for (AtTau row : rows) {
            var cells = new ArrayList<>(List.of(TableWriter.number(row.tauS())));
            row.estimates().values().forEach(each -> cells.add(TableWriter.number(each.value())));
            cells.addAll(List.of(
                    TableWriter.number(row.mtieS()),
                    "" + row.terms(),
                    row.noise().isEmpty() ? "" : "" + row.noise().getAsInt()));
            row.estimates()
                    .values()
                    .forEach(each ->
                            cells.addAll(List.of(TableWriter.number(each.low()), TableWriter.number(each.high()))));
            table.write(cells);
        }
        table.flush();
    }

    Plot plot(String series) {
        var plot = new Plot("Stability of " + series.substring(series.lastIndexOf('/') + 1) + ", with 68 % intervals");
        Panel frequency = plot.addPanel("averaging time (s)", "deviation", Panel.Scale.LOG_LOG);
        Panel time = plot.addPanel("averaging time (s)", "time error (s)", Panel.Scale.LOG_LOG);
        for (AtTau row :
                rows.stream().sorted(Comparator.comparingDouble(AtTau::tauS)).toList()) {
            row.estimates().forEach((kind, each) -> {
                if (kind != Deviations.Kind.ADEV && kind != Deviations.Kind.HDEV) {
                    (kind == Deviations.Kind.TDEV ? time : frequency)
                            .points(kind.name(), Points.Style.BARS)
                            .add(row.tauS(), each.value(), each.low(), each.high());
                }
            });
            time.points("MTIE", Points.Style.BARS).add(row.tauS(), row.mtieS());
        }
        return plot;
    }

    private static AtTau at(PhaseRecord record, int factor) {
        Deviations deviations = record.deviations(factor);
        long terms = deviations.terms(Deviations.Kind.OADEV);
        OptionalInt noise = terms == 0 ? OptionalInt.empty() : record.noiseExponent(factor);
        var estimates = new EnumMap<Deviations.Kind, Estimate>(Deviations.Kind.class);
        for (Deviations.Kind kind : Deviations.Kind.values()) {
            Confidence interval = noise.isEmpty()
                    ? new Confidence(Double.NaN, Double.NaN)
                    : Confidence.of(deviations, kind, noise.getAsInt());
            double value = deviations.of(kind);
            estimates.put(kind, new Estimate(value, value * interval.lowFactor(), value * interval.highFactor()));
        }
        // In decimal, so that three times 0.1 is 0.3.
        double tauS = BigDecimal.valueOf(record.intervalS())
                .multiply(BigDecimal.valueOf(factor))
                .doubleValue();
        return new AtTau(tauS, estimates, record.mtieS(factor), terms, noise);
    }

    private static String name(Deviations.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
