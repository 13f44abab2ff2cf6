package org.taud.jobs.slr;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taud.formats.BadInputException;
import org.taud.formats.TimeSeries;
import org.taud.formats.UserFile;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.Crd;
import org.taud.formats.ilrs.CrdAnnotator;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.product.Products;
import org.taud.jobs.Reporter;
import org.taud.jobs.weather.WeatherSelection;
import org.taud.service.config.Config;

/** Gives the station's own passes in a CRD their weather and troposphere from the journal. */
public final class AnnotateJob {
    /**
     * What to annotate.
     *
     * @param configLabel names the configuration in messages
     * @param cpfPaths files or folders; if there are none, the telescope's folder of targets is used
     */
    public record Request(
            Config config, String configLabel, String crdFile, List<String> cpfPaths, WeatherSelection weather) {}

    private static final CrdAnnotator.Slants UNKNOWN_SLANTS = (firing, configuration, line) -> Double.NaN;

    private final Request request;
    private final Reporter reporter;
    private final Config.Telescope telescope;
    private final Config.Laser laser;
    private final Map<Double, Products> productsByWavelength = new HashMap<>();
    private final WarningCounts warnings = new WarningCounts();

    public AnnotateJob(Request request, Reporter reporter) {
        this.request = request;
        this.reporter = reporter;
        telescope = request.weather()
                .laser(request.config())
                .orElseThrow(() -> new BadInputException(request.configLabel() + " has no optical [[telescope]]"));
        laser = telescope.laser().orElseThrow();
    }

    /**
     * Writes the annotated CRD. The writer must write each char as one byte.
     *
     * @return whether the journal had weather for every pass of the station
     */
    public boolean run(Writer out) throws IOException {
        var crd = new Crd(request.crdFile());
        List<CrdPass> own = ownPasses(crd);
        Map<CrdPass, TimeSeries> weather =
                new PassWeather(request.config(), telescope.site().heightM(), request.weather(), reporter).find(own);
        List<Cpf> predictions = InputFiles.predictions(
                request.cpfPaths().isEmpty() ? existing(laser.targetsFolder()) : request.cpfPaths(),
                header -> own.stream()
                        .anyMatch(pass ->
                                pass.isOf(header) && (header.covers(pass.first()) || header.covers(pass.last()))),
                reporter);
        CrdAnnotator.copy(
                crd,
                pass -> Optional.ofNullable(weather.get(pass))
                        .map(series -> new CrdAnnotator.Annotation(series, slants(pass, series, predictions))),
                out);
        warnings.forEach("range", reporter::warn);
        return weather.size() == own.size();
    }

    private CrdAnnotator.Slants slants(CrdPass pass, TimeSeries weather, List<Cpf> predictions) {
        if (pass.troposphereApplied()) {
            reporter.report(
                    pass.withLocation("no record 12 is written or changed, since the ranges are corrected already"));
            return UNKNOWN_SLANTS;
        }
        Optional<Cpf> cpf = InputFiles.predictionFor(pass, predictions);
        if (cpf.isEmpty()) {
            reporter.report(pass.withLocation("no record 12 is written or changed, since no CPF gives the elevations; "
                    + "put one in targets_dir, or name it with --cpf"));
            return UNKNOWN_SLANTS;
        }
        return new PassSlants(
                pass,
                cpf.get().ephemeris(),
                telescope.site(),
                new PassTroposphere(pass, weather, this::colour),
                warnings);
    }

    private Colour colour(double wavelengthNm) {
        List<String> paths = existing(telescope.products().map(Config.Products::folder));
        return new Colour(
                laser.model().at(telescope.site(), wavelengthNm),
                productsByWavelength.computeIfAbsent(
                        wavelengthNm, nm -> InputFiles.products(paths, telescope.site(), nm, reporter)));
    }

    /** Selects the passes of this station, because the ranges of another must never get its weather. */
    private List<CrdPass> ownPasses(Crd crd) {
        List<String> pads =
                crd.passes().stream().map(CrdPass::station).distinct().toList();
        String pad = laser.pad().orElse(pads.get(0));
        String found = UserFile.label(request.crdFile()) + " has passes of " + String.join(", ", pads);
        if (laser.pad().isEmpty() && pads.size() > 1) {
            throw new BadInputException(found + "; say which is this station, with pad_id in its [[telescope]]");
        }
        if (!pads.contains(pad)) {
            throw new BadInputException(found + ", but this telescope's pad_id is " + pad);
        }
        if (pads.size() > 1) {
            reporter.report(found + "; all but those of " + pad + " stay as they are");
        }
        return crd.passes().stream()
                .filter(pass -> pass.station().equals(pad) && pass.ranges() > 0)
                .toList();
    }

    private static List<String> existing(Optional<Path> folder) {
        return folder.filter(Files::isDirectory).map(Path::toString).stream().toList();
    }
}
