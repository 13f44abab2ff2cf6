package org.taud.cli.slr;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.taud.cli.console.Console;
import org.taud.formats.Line;
import org.taud.formats.Words;
import org.taud.jobs.UsageException;
import org.taud.jobs.slr.PredictJob;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.geodesy.Wgs84;
import org.taud.models.time.Utc;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "predict",
        description = "Compute pointing and flight time for a series of firing times.",
        footer = "%nExample:%n  taud slr predict --cpf lageos2.cpf --station 4194426.3,1162694.3,4647246.8 \\%n"
                + "      --from 2026-03-01T12:00:00Z --to 2026-03-01T12:30:00Z --step 10 \\%n"
                + "      --pressure 950 --temperature 12 --humidity 60 --wavelength 532",
        sortOptions = false,
        abbreviateSynopsis = true)
final class PredictCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--cpf", required = true, paramLabel = "FILE", description = "The prediction, version 1 or 2.")
    private String cpfFile;

    @Option(names = "--station", required = true, paramLabel = "X,Y,Z", description = "The telescope, in metres.")
    private String station;

    @Option(names = "--from", required = true, paramLabel = "UTC", description = "The first firing time.")
    private Utc from;

    @Option(names = "--to", required = true, paramLabel = "UTC", description = "The last, if a step falls on it.")
    private Utc to;

    @Option(names = "--step", paramLabel = "S", description = "Default: 1.")
    private double stepS = 1;

    @Option(names = "--min-elevation", paramLabel = "DEG", description = "Leave out lower rows.")
    private double minElevationDeg = -90;

    @Mixin
    private CentreOfMassOption centreOfMass;

    @Mixin
    private WeatherOptions weather;

    PredictCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (!(stepS >= 1e-6 && stepS <= 1e7)) {
            throw new UsageException("--step must be from 0.000001 to 10000000 s");
        }
        if (to.compareTo(from) < 0) {
            throw new UsageException("--to is before --from");
        }
        var request = new PredictJob.Request(
                cpfFile, site(), from, to, stepS, minElevationDeg, centreOfMass.metres(), weather.weather());
        new PredictJob(request, console).run(console.out());
        return 0;
    }

    private Site site() {
        double[] xyzM = Arrays.stream(station.strip().split("\\s*,\\s*", -1))
                .mapToDouble(Line::parse)
                .toArray();
        if (xyzM.length != 3 || !Quantity.HEIGHT_M.allows(Wgs84.heightM(xyzM[0], xyzM[1], xyzM[2]))) {
            throw new UsageException("--station is " + Words.quote(station)
                    + ": expected X,Y,Z of a place on the ground, in metres from the Earth's centre");
        }
        return Site.ofCartesian(xyzM[0], xyzM[1], xyzM[2]);
    }
}
