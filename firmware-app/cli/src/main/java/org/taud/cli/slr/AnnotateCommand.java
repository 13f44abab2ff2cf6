package org.taud.cli.slr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.cli.console.JournalOptions;
import org.taud.formats.BadInputException;
import org.taud.formats.TimeSeries;
import org.taud.formats.UserFile;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.Crd;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.product.Products;
import org.taud.service.config.Config;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "annotate",
        description = "Give a CRD its weather (record 20) and troposphere (record 12) from the journal.",
        footer = "%nExample:%n  taud slr annotate --config station.toml pass.npt > annotated.npt",
        sortOptions = false,
        abbreviateSynopsis = true)
final class AnnotateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "CRD", description = "Every other line stays as it is.")
    private String crdFile;

    @Mixin
    private ConfigOption file;

    @Option(names = "--cpf", paramLabel = "PATH", description = "Gives the elevations. Default: the targets_dir.")
    private List<String> cpfFiles = new ArrayList<>();

    @Mixin
    private JournalOptions journal;

    AnnotateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Config config = file.read(console);
        Config.Telescope telescope = journal.laser(config)
                .orElseThrow(() -> new BadInputException(file.label() + " has no optical [[telescope]]"));
        Config.Laser laser = telescope.laser().orElseThrow();
        var crd = new Crd(crdFile);
        List<CrdPass> own = ownPasses(crd, laser);
        Map<CrdPass, TimeSeries> weather =
                new PassWeather(config, telescope.site().heightM(), journal, console).find(own);
        List<Cpf> predictions = Inputs.predictions(
                cpfFiles.isEmpty() ? existing(laser.targetsFolder()) : cpfFiles,
                header -> own.stream()
                        .anyMatch(pass ->
                                pass.isOf(header) && (header.covers(pass.first()) || header.covers(pass.last()))),
                console);
        List<String> productPaths = existing(telescope.products().map(Config.Products::folder));
        var products = new HashMap<Double, Products>();
        var annotator = new Annotator(
                console,
                weather,
                predictions,
                telescope.site(),
                nm -> new PassSky.Colour(
                        laser.model().at(telescope.site(), nm),
                        products.computeIfAbsent(
                                nm, key -> Inputs.products(productPaths, telescope.site(), nm, console))));
        crd.forEachLineOfBytes(annotator);
        annotator.finish();
        return weather.size() == own.size() ? 0 : 1;
    }

    /** Another station's ranges must never get this one's weather. */
    private List<CrdPass> ownPasses(Crd crd, Config.Laser laser) {
        List<String> pads =
                crd.passes().stream().map(CrdPass::station).distinct().toList();
        String pad = laser.pad().orElse(pads.get(0));
        String found = UserFile.label(crdFile) + " has passes of " + String.join(", ", pads);
        if (laser.pad().isEmpty() && pads.size() > 1) {
            throw new BadInputException(found + "; say which is this station, with pad_id in its [[telescope]]");
        }
        if (!pads.contains(pad)) {
            throw new BadInputException(found + ", but this telescope's pad_id is " + pad);
        }
        if (pads.size() > 1) {
            console.tell(found + "; all but those of " + pad + " stay as they are");
        }
        return crd.passes().stream()
                .filter(pass -> pass.station().equals(pad) && pass.ranges() > 0)
                .toList();
    }

    private static List<String> existing(Optional<Path> folder) {
        return folder.filter(Files::isDirectory).map(Path::toString).stream().toList();
    }
}
