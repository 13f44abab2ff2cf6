package org.taud.cli.slr;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.product.Products;
import org.taud.formats.table.TableWriter;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.geodesy.Wgs84;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.ranging.Predictor;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.OpticalTroposphere;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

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

    @Spec
    private CommandSpec spec;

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
            throw usage("--step must be from 0.000001 to 10000000 s");
        }
        if (to.compareTo(from) < 0) {
            throw usage("--to is before --from");
        }
        Site site = site();
        Cpf cpf = Cpf.read(cpfFile);
        for (Utc time : List.of(from, to)) {
            if (!cpf.header().covers(time)) {
                throw new BadInputException(time + " is outside " + UserFile.label(cpfFile) + ", which runs from "
                        + cpf.header().start() + " to " + cpf.header().end());
            }
        }
        double offsetM = centreOfMass.offsetM(cpf.header(), console);
        Optional<OpticalTroposphere> troposphere = weather.troposphere(site, console);
        Predictor predictor = troposphere
                .map(model -> new Predictor(cpf.ephemeris(), model, offsetM))
                .orElseGet(() -> Predictor.inVacuum(cpf.ephemeris(), site, offsetM));
        write(cpf.ephemeris(), predictor, troposphere.orElse(null));
        return 0;
    }

    private void write(Ephemeris ephemeris, Predictor predictor, @Nullable OpticalTroposphere troposphere)
            throws IOException {
        Products products = troposphere == null ? new Products(List.of()) : weather.products(troposphere, console);
        var warnings = new Warnings();
        var table = new TableWriter(console.out());
        table.write(List.of("time", "azimuth_deg", "elevation_deg", "range_m", "troposphere_m", "flight_time_s"));
        long stepNs = Math.round(stepS * 1e9);
        console.progress().expect((long) (to.secondsSince(from) / stepS));
        for (Utc time = from; time.compareTo(to) <= 0; time = time.plusNanos(stepNs)) {
            console.progress().advance();
            if (troposphere != null) {
                products.apply(troposphere, time.unixMs());
            }
            Predictor shot = predictor.fire(time.mjd(), time.secondOfDay());
            if (shot.elevationDeg() < minElevationDeg) {
                continue;
            }
            if (!ephemeris.isCentredAt(time.mjd(), time.secondOfDay())) {
                warnings.count("within four steps of an end of the CPF, where interpolation is less accurate");
            }
            if (troposphere != null) {
                warnings.countFor(troposphere, products, shot.elevationDeg());
            }
            table.write(List.of(
                    time.toString(),
                    TableWriter.number(shot.azimuthDeg()),
                    TableWriter.number(shot.elevationDeg()),
                    TableWriter.number(shot.rangeM()),
                    TableWriter.number(troposphere == null ? Double.NaN : shot.troposphereM()),
                    TableWriter.number(shot.flightTimeS())));
        }
        table.flush();
        warnings.forEach("row", message -> console.tell("warning: " + message));
    }

    private Site site() {
        double[] xyzM = Arrays.stream(station.strip().split("\\s*,\\s*", -1))
                .mapToDouble(Line::parse)
                .toArray();
        if (xyzM.length != 3 || !Quantity.HEIGHT_M.allows(Wgs84.heightM(xyzM[0], xyzM[1], xyzM[2]))) {
            throw usage("--station is " + Words.quote(station)
                    + ": expected X,Y,Z of a place on the ground, in metres from the Earth's centre");
        }
        return Site.ofCartesian(xyzM[0], xyzM[1], xyzM[2]);
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
