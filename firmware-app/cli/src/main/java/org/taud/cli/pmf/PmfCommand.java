package org.taud.cli.pmf;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.cli.console.PlotOption;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.formats.product.PmfFile;
import org.taud.formats.weather.Snapshot;
import org.taud.formats.weather.WeatherFiles;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.service.config.Config;
import org.taud.service.config.ConfigReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code taud pmf}. */
@Command(
        name = "pmf",
        description = "Trace a weather model for a laser's mapping coefficients and gradients.",
        footer =
                "%nExamples:%n  taud pmf --latitude 52.28 --longitude 17.07 --height 123 --geoid-height 35 \\%n           --wavelength 532 gfs.t12z.pgrb2.0p25.f006%n"
                        + "  taud pmf --config station.toml --download",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class PmfCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "WEATHER", description = "GRIB2 or ERA5's netCDF, on pressure levels.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--latitude",
            paramLabel = "DEG",
            description = "Of one site, whose product goes to standard output.")
    private @Nullable Double latitudeDeg;

    @Option(names = "--longitude", paramLabel = "DEG", description = "East.")
    private @Nullable Double longitudeDeg;

    @Option(names = "--height", paramLabel = "M", description = "Above the ellipsoid.")
    private @Nullable Double heightM;

    @Option(names = "--geoid-height", paramLabel = "M", description = "The geoid above the ellipsoid. Default: 0.")
    private @Nullable Double geoidHeightM;

    @Option(names = "--wavelength", paramLabel = "NM", description = "Of the laser.")
    private @Nullable Double wavelengthNm;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "In place of those: for each optical telescope, into its products_dir.")
    private @Nullable String configFile;

    @Option(names = "--download", description = "With --config: get the newest forecast first.")
    private boolean downloads;

    @Mixin
    private PlotOption plotFile;

    public PmfCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (downloads && configFile == null) {
            throw usage("--download needs --config");
        }
        if (files.isEmpty() && !downloads) {
            throw usage("name a weather file" + (configFile == null ? "" : ", or give --download"));
        }
        return configFile == null ? forOneSite() : forStation(configFile);
    }

    private int forOneSite() throws IOException {
        var site = new Site(
                given("--latitude", latitudeDeg, Quantity.LATITUDE_DEG),
                given("--longitude", longitudeDeg, Quantity.LONGITUDE_DEG),
                given("--height", heightM, Quantity.HEIGHT_M));
        var target = new Trace.Target(
                "",
                site,
                geoidHeightM == null ? 0 : given("--geoid-height", geoidHeightM, Quantity.GEOID_HEIGHT_M),
                given("--wavelength", wavelengthNm, Quantity.WAVELENGTH_NM));
        var traces = new Traces(List.of(target), false);
        traceFiles(traces);
        var product = new PmfFile(target.wavelengthNm());
        traces.of(target).forEach(trace -> product.add(trace.entry()));
        plotFile.write(() -> Report.plot(traces, Instant.now()));
        console.print(product.text().stripTrailing());
        console.tell(Report.fit(traces.of(target)));
        return 0;
    }

    private int forStation(String file) throws IOException, InterruptedException {
        if (Stream.of(latitudeDeg, longitudeDeg, heightM, geoidHeightM, wavelengthNm)
                .anyMatch(Objects::nonNull)) {
            throw usage("--config gives the sites and wavelengths; leave their flags out");
        }
        Config config = ConfigReader.read(file);
        var products = new StationProducts(config, UserFile.label(file), console);
        var traces = new Traces(products.targets(), true);
        traceFiles(traces);
        if (downloads) {
            new Download(config.forecast(), console).newest(Instant.now(), products::hasRun, traces);
            traces.caveats().forEach(this::warn);
        }
        plotFile.write(() -> Report.plot(traces, Instant.now()));
        products.save(traces);
        return 0;
    }

    private void traceFiles(Traces traces) throws IOException {
        try (WeatherFiles weather = WeatherFiles.open(files)) {
            console.progress().expect(weather.snapshots().size());
            for (Snapshot snapshot : weather.snapshots()) {
                traces.trace(snapshot);
                console.progress().advance();
            }
        }
        traces.caveats().forEach(this::warn);
        traces.caveats().clear();
    }

    private void warn(String caveat) {
        console.tell("warning: " + caveat);
    }

    private double given(String flag, @Nullable Double value, Quantity quantity) {
        if (value == null) {
            throw usage(flag + " is missing; give it, or --config");
        }
        if (!quantity.allows(value)) {
            throw usage(Words.outOfRange(flag, value, quantity));
        }
        return value;
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
