package org.taud.cli.slr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.taud.cli.console.Console;
import org.taud.cli.console.PlotOption;
import org.taud.formats.ilrs.Crd;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.ilrs.Stations;
import org.taud.service.config.OpticalModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "residuals",
        description = "Compare measured ranges with a prediction.",
        footer = "%nExample:%n  taud slr residuals --cpf lageos2.cpf --stations slrf.snx \\%n"
                + "      --eccentricities ecc_une.snx --centre-of-mass 0.251 lageos2.npt",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ResidualsCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "CRD", description = "Normal points or full-rate ranges.")
    private List<String> crdFiles;

    @Option(names = "--cpf", required = true, paramLabel = "PATH", description = "A CPF or a folder. May be repeated.")
    private List<String> cpfFiles;

    @Option(names = "--stations", required = true, paramLabel = "SINEX", description = "Positions and velocities.")
    private String stationsFile;

    @Option(
            names = "--eccentricities",
            required = true,
            paramLabel = "SINEX",
            description = "From marker to telescope.")
    private String eccentricitiesFile;

    @Mixin
    private CentreOfMassOption centreOfMass;

    @Option(names = "--relativity", description = "Take off the relativistic delay too, as predict adds it.")
    private boolean relativity;

    @Option(names = "--model", paramLabel = "MODEL", description = "mendes-pavlis, the default, or marini-murray.")
    private OpticalModel model = OpticalModel.MENDES_PAVLIS;

    @Option(
            names = "--products",
            paramLabel = "[PAD=]PATH",
            description = "A station's product file or folder, as in 7090=pmf.csv. May be repeated.")
    private List<String> products = new ArrayList<>();

    @Option(names = "--compare", description = "In place of the table, the spread with each troposphere model.")
    private boolean compare;

    @Option(names = "--json", description = "That comparison as one JSON object.")
    private boolean asJson;

    @Mixin
    private PlotOption plotFile;

    ResidualsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (model == OpticalModel.MARINI_MURRAY && !products.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--products cannot go with Marini-Murray");
        }
        List<Crd> crds = crdFiles.stream().map(Crd::new).toList();
        List<CrdPass> passes =
                crds.stream().flatMap(crd -> crd.passes().stream()).toList();
        var residuals = new Residuals(
                console,
                new Residuals.Setup(
                        Inputs.predictions(cpfFiles, header -> true, console),
                        new Stations(stationsFile, eccentricitiesFile),
                        centreOfMass,
                        relativity,
                        model,
                        productsByStation(passes)));
        var comparison = new Comparison(!products.isEmpty());
        var table = new ResidualTable(console);
        var plot = new ResidualPlot();
        Consumer<Residual> output = compare || asJson ? comparison::take : table::take;
        crds.forEach(crd -> residuals.solve(crd, plotFile.isWanted() ? output.andThen(plot::take) : output));
        console.out().flush();
        console.tell(residuals.summary());
        if (centreOfMass.hasServedSeveralTargets()) {
            console.tell("warning: the one --centre-of-mass was used for several targets");
        }
        if (residuals.isEmpty()) {
            return 1;
        }
        if (compare || asJson) {
            console.print(asJson ? ComparisonReport.json(comparison) : ComparisonReport.text(comparison));
        }
        plotFile.write(plot::plot);
        return 0;
    }

    /** A product holds for one site, so it may go without a pad only where there is no doubt. */
    private Map<String, List<String>> productsByStation(List<CrdPass> passes) {
        List<String> pads = passes.stream().map(CrdPass::station).distinct().toList();
        var byStation = new HashMap<String, List<String>>();
        for (String given : products) {
            boolean hasPad = given.matches("(?s)\\d{4}=.*");
            String pad = hasPad ? given.substring(0, 4) : pads.get(0);
            if (!pads.contains(pad) || (!hasPad && pads.size() > 1)) {
                throw new ParameterException(
                        spec.commandLine(),
                        "--products " + given + " must name its station, as in " + pads.get(0)
                                + "=PATH; the ranges are from " + String.join(", ", pads));
            }
            byStation.computeIfAbsent(pad, key -> new ArrayList<>()).add(hasPad ? given.substring(5) : given);
        }
        return byStation;
    }
}
