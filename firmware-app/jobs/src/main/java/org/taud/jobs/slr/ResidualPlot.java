package org.taud.jobs.slr;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taud.formats.plot.Panel;
import org.taud.formats.plot.Plot;
import org.taud.formats.plot.Points;
import org.taud.models.time.Utc;

/** Plots residuals against time and against elevation, by station. */
public final class ResidualPlot implements Consumer<Residual> {
    private final Plot plot = new Plot("Observed minus predicted range");

    private @Nullable Panels panels;

    private record Panels(Utc midnight, Panel time, Panel elevation) {}

    @Override
    public void accept(Residual residual) {
        if (panels == null) {
            var midnight = new Utc(residual.firing().mjd(), 0);
            panels = new Panels(
                    midnight,
                    plot.addPanel("hours since " + midnight, "residual (m)", Panel.Scale.LINEAR),
                    plot.addPanel("elevation (°)", "residual (m)", Panel.Scale.LINEAR));
        }
        String station = residual.pass().station();
        panels.time()
                .points(station, Points.Style.MARKERS)
                .add(
                        residual.firing().secondsSince(panels.midnight()) / 3600,
                        residual.range().residualM());
        panels.elevation()
                .points(station, Points.Style.MARKERS)
                .add(residual.range().elevationDeg(), residual.range().residualM());
    }

    public Plot plot() {
        return plot;
    }
}
