package org.taud.cli.clock;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.taud.cli.console.Console;
import org.taud.cli.console.PlotOption;
import org.taud.formats.orbit.Sp3;
import org.taud.formats.plot.Panel;
import org.taud.formats.plot.Plot;
import org.taud.formats.plot.Points;
import org.taud.formats.table.TableWriter;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.math.LeastSquares;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "relativity",
        description = "Compute what relativity does to a clock along an orbit.",
        footer = "%nExample:%n  taud clock relativity --satellite L64 --plot grace.svg grace-c.sp3",
        sortOptions = false,
        abbreviateSynopsis = true)
final class RelativityCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "SP3", description = "The orbit, in version a to d.")
    private String file;

    @Mixin
    private OrbitOptions options;

    @Mixin
    private PlotOption plotFile;

    RelativityCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Sp3 sp3 = options.read(file, console);
        OrbitingClock clock = options.clock(sp3);
        double[] taiS = IntStream.range(0, sp3.orbit().size())
                .mapToDouble(sp3.orbit()::taiS)
                .toArray();
        double[] offsetsNs =
                Arrays.stream(taiS).map(timeS -> 1e9 * clock.offsetS(timeS)).toArray();
        double[] periodicNs = LeastSquares.detrended(taiS, offsetsNs, 1);

        plotFile.write(() -> plot(sp3, clock, taiS, periodicNs));
        var table = new TableWriter(console.out());
        table.write(List.of("time", "rate", "offset_ns", "periodic_ns", "conventional_ns"));
        for (int i = 0; i < taiS.length; i++) {
            table.write(List.of(
                    sp3.label(taiS[i]),
                    TableWriter.number(clock.rate(taiS[i])),
                    TableWriter.number(offsetsNs[i]),
                    TableWriter.number(periodicNs[i]),
                    TableWriter.number(1e9 * clock.conventionalS(taiS[i]))));
        }
        table.flush();
        return 0;
    }

    private static Plot plot(Sp3 sp3, OrbitingClock clock, double[] taiS, double[] periodicNs) {
        var plot = new Plot("Relativity on " + sp3.satellite());
        String hours = "hours since " + sp3.label(taiS[0]) + " " + sp3.scale();
        Panel rates = plot.addPanel(hours, "rate (ps/s)", Panel.Scale.LINEAR);
        Panel offsets = plot.addPanel(hours, "periodic offset (ns)", Panel.Scale.LINEAR);
        Panel errors = plot.addPanel(hours, "conventional minus integrated (ns)", Panel.Scale.LINEAR);
        for (int i = 0; i < taiS.length; i++) {
            double hour = (taiS[i] - taiS[0]) / 3600;
            double conventionalNs = 1e9 * clock.conventionalS(taiS[i]);
            rates.points("rate", Points.Style.LINE).add(hour, 1e12 * clock.rate(taiS[i]));
            offsets.points("integrated", Points.Style.LINE).add(hour, periodicNs[i]);
            offsets.points("-2 r·v/c²", Points.Style.LINE).add(hour, conventionalNs);
            errors.points("difference", Points.Style.LINE).add(hour, conventionalNs - periodicNs[i]);
        }
        return plot;
    }
}
