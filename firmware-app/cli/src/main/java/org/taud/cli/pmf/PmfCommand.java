package org.taud.cli.pmf;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.cli.console.PlotOption;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.jobs.UsageException;
import org.taud.jobs.pmf.SitePmf;
import org.taud.jobs.pmf.StationPmfJob;
import org.taud.jobs.pmf.TraceTarget;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.service.config.ConfigReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code taud pmf}. */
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
            throw new UsageException("--download needs --config");
        }
        if (files.isEmpty() && !downloads) {
            throw new UsageException("name a weather file" + (configFile == null ? "" : ", or give --download"));
        }
        return configFile == null ? forOneSite() : forStation(configFile);
    }

    private int forOneSite() throws IOException {
        var site = new Site(
                given("--latitude", latitudeDeg, Quantity.LATITUDE_DEG),
                given("--longitude", longitudeDeg, Quantity.LONGITUDE_DEG),
                given("--height", heightM, Quantity.HEIGHT_M));
        var target = new TraceTarget(
                "",
                site,
                geoidHeightM == null ? 0 : given("--geoid-height", geoidHeightM, Quantity.GEOID_HEIGHT_M),
                given("--wavelength", wavelengthNm, Quantity.WAVELENGTH_NM));
        SitePmf pmf = SitePmf.trace(target, files, console);
        plotFile.write(pmf::plot);
        console.print(pmf.product().text().stripTrailing());
        console.report(pmf.describeFit());
        return 0;
    }

    private int forStation(String file) throws IOException, InterruptedException {
        if (Stream.of(latitudeDeg, longitudeDeg, heightM, geoidHeightM, wavelengthNm)
                .anyMatch(Objects::nonNull)) {
            throw new UsageException("--config gives the sites and wavelengths; leave their flags out");
        }
        var job = new StationPmfJob(ConfigReader.read(file), UserFile.label(file), console);
        job.traceFiles(files);
        if (downloads) {
            Optional<Instant> run = job.traceForecast(Instant.now());
            if (run.isPresent()) {
                console.print("the run of " + run.get() + " is in place already");
            }
        }
        plotFile.write(job::plot);
        job.save(console.out());
        return 0;
    }

    private static double given(String flag, @Nullable Double value, Quantity quantity) {
        if (value == null) {
            throw new UsageException(flag + " is missing; give it, or --config");
        }
        if (!quantity.allows(value)) {
            throw new UsageException(Words.outOfRange(flag, value, quantity));
        }
        return value;
    }
}
