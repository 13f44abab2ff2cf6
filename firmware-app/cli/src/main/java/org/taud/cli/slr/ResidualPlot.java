package org.taud.cli.slr;

import org.jspecify.annotations.Nullable;
import org.taud.formats.plot.Panel;
import org.taud.formats.plot.Plot;
import org.taud.formats.plot.Points;
import org.taud.models.time.Utc;

/** Residuals against time and against elevation, by station. */
final class ResidualPlot {
    private final Plot plot = new Plot("Observed minus predicted range");

    private @Nullable Panels panels;

    private record Panels(Utc midnight, Panel time, Panel elevation) {}

    void take(Residual residual) {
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
                .add(residual.firing().secondsSince(panels.midnight()) / 3600, residual.residualM());
        panels.elevation().points(station, Points.Style.MARKERS).add(residual.elevationDeg(), residual.residualM());
    }

    Plot plot() {
        return plot;
    }
}
