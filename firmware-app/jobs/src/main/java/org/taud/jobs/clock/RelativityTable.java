package org.taud.jobs.clock;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.taud.formats.orbit.Sp3;
import org.taud.formats.plot.Panel;
import org.taud.formats.plot.Plot;
import org.taud.formats.plot.Points;
import org.taud.formats.table.TableWriter;
import org.taud.jobs.Reporter;
import org.taud.models.internal.clock.RelativisticOffset;

/** What relativity does to a clock at each epoch of an SP3 orbit, as CSV and as a plot. */
public final class RelativityTable {
    private final Sp3 sp3;
    private final List<RelativisticOffset> rows;

    public RelativityTable(OrbitSelection orbit, Reporter reporter) {
        sp3 = orbit.read(reporter);
        double[] epochsTaiS = IntStream.range(0, sp3.orbit().size())
                .mapToDouble(sp3.orbit()::taiS)
                .toArray();
        rows = RelativisticOffset.along(orbit.clock(sp3), epochsTaiS);
    }

    public void write(Writer out) throws IOException {
        var table = new TableWriter(out);
        table.write(List.of("time", "rate", "offset_ns", "periodic_ns", "conventional_ns"));
        for (RelativisticOffset row : rows) {
            table.write(List.of(
                    sp3.label(row.taiS()),
                    TableWriter.number(row.rate()),
                    TableWriter.number(row.offsetNs()),
                    TableWriter.number(row.periodicNs()),
                    TableWriter.number(row.conventionalNs())));
        }
        table.flush();
    }

    public Plot plot() {
        var plot = new Plot("Relativity on " + sp3.satellite());
        double firstS = rows.get(0).taiS();
        String hours = "hours since " + sp3.label(firstS) + " " + sp3.scale();
        Panel rates = plot.addPanel(hours, "rate (ps/s)", Panel.Scale.LINEAR);
        Panel offsets = plot.addPanel(hours, "periodic offset (ns)", Panel.Scale.LINEAR);
        Panel errors = plot.addPanel(hours, "conventional minus integrated (ns)", Panel.Scale.LINEAR);
        for (RelativisticOffset row : rows) {
            double hour = (row.taiS() - firstS) / 3600;
            rates.points("rate", Points.Style.LINE).add(hour, 1e12 * row.rate());
            offsets.points("integrated", Points.Style.LINE).add(hour, row.periodicNs());
            offsets.points("-2 r·v/c²", Points.Style.LINE).add(hour, row.conventionalNs());
            errors.points("difference", Points.Style.LINE).add(hour, row.conventionalNs() - row.periodicNs());
        }
        return plot;
    }
}
