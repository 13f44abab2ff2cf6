package org.taud.jobs.clock;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.taud.formats.plot.Panel;
import org.taud.formats.plot.Plot;
import org.taud.formats.plot.Points;
import org.taud.formats.table.TableWriter;
import org.taud.models.internal.stability.StabilityPoint;
import org.taud.models.stability.Deviations;

/** The deviations of a record with their confidence intervals, as CSV and as a plot. */
public final class StabilityTable {
    private final double intervalS;
    private final List<StabilityPoint> rows;

    StabilityTable(double intervalS, List<StabilityPoint> rows) {
        this.intervalS = intervalS;
        this.rows = List.copyOf(rows);
    }

    public void write(Writer out) throws IOException {
        var table = new TableWriter(out);
        var header = new ArrayList<>(List.of("tau_s"));
        Arrays.stream(Deviations.Kind.values()).map(StabilityTable::name).forEach(header::add);
        header.addAll(List.of("mtie", "terms", "noise_alpha"));
        Arrays.stream(Deviations.Kind.values())
                .forEach(kind -> header.addAll(List.of(name(kind) + "_low", name(kind) + "_high")));
        table.write(header);
        for (StabilityPoint row : rows) {
            var cells = new ArrayList<>(List.of(TableWriter.number(tauS(row))));
            row.estimates().values().forEach(each -> cells.add(TableWriter.number(each.value())));
            cells.addAll(List.of(
                    TableWriter.number(row.mtieS()),
                    "" + row.terms(),
                    row.noiseExponent().isEmpty()
                            ? ""
                            : "" + row.noiseExponent().getAsInt()));
            row.estimates()
                    .values()
                    .forEach(each ->
                            cells.addAll(List.of(TableWriter.number(each.low()), TableWriter.number(each.high()))));
            table.write(cells);
        }
        table.flush();
    }

    /** The title names the series by the last part of its path. */
    public Plot plot(String series) {
        var plot = new Plot("Stability of " + series.substring(series.lastIndexOf('/') + 1) + ", with 68 % intervals");
        Panel frequency = plot.addPanel("averaging time (s)", "deviation", Panel.Scale.LOG_LOG);
        Panel time = plot.addPanel("averaging time (s)", "time error (s)", Panel.Scale.LOG_LOG);
        for (StabilityPoint row : rows.stream()
                .sorted(Comparator.comparingInt(StabilityPoint::factor))
                .toList()) {
            row.estimates().forEach((kind, each) -> {
                if (kind != Deviations.Kind.ADEV && kind != Deviations.Kind.HDEV) {
                    (kind == Deviations.Kind.TDEV ? time : frequency)
                            .points(kind.name(), Points.Style.BARS)
                            .add(tauS(row), each.value(), each.low(), each.high());
                }
            });
            time.points("MTIE", Points.Style.BARS).add(tauS(row), row.mtieS());
        }
        return plot;
    }

    /** Multiplies in decimal, so that three times 0.1 s is written as 0.3. */
    private double tauS(StabilityPoint row) {
        return BigDecimal.valueOf(intervalS)
                .multiply(BigDecimal.valueOf(row.factor()))
                .doubleValue();
    }

    private static String name(Deviations.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
