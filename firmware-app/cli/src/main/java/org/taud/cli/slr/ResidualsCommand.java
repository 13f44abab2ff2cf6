package org.taud.cli.slr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.taud.cli.console.Console;
import org.taud.cli.console.PlotOption;
import org.taud.jobs.UsageException;
import org.taud.jobs.slr.Comparison;
import org.taud.jobs.slr.ComparisonReport;
import org.taud.jobs.slr.Residual;
import org.taud.jobs.slr.ResidualPlot;
import org.taud.jobs.slr.ResidualTable;
import org.taud.jobs.slr.ResidualsJob;
import org.taud.service.config.OpticalModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "residuals",
        description = "Compare measured ranges with a prediction.",
        footer = "%nExample:%n  taud slr residuals --cpf lageos2.cpf --stations slrf.snx \\%n"
                + "      --eccentricities ecc_une.snx --centre-of-mass 0.251 lageos2.npt",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ResidualsCommand implements Callable<Integer> {
    private final Console console;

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
            throw new UsageException("--products cannot go with Marini-Murray");
        }
        var job = new ResidualsJob(
                new ResidualsJob.Request(
                        crdFiles,
                        cpfFiles,
                        stationsFile,
                        eccentricitiesFile,
                        centreOfMass.metres(),
                        relativity,
                        model,
                        products),
                console);
        var comparison = new Comparison(!products.isEmpty());
        var plot = new ResidualPlot();
        Consumer<Residual> output = compare || asJson ? comparison : new ResidualTable(console.out());
        job.run(plotFile.isWanted() ? output.andThen(plot) : output);
        console.out().flush();
        job.reportSummary();
        if (job.isEmpty()) {
            return 1;
        }
        if (compare || asJson) {
            console.print(asJson ? ComparisonReport.json(comparison) : ComparisonReport.text(comparison));
        }
        plotFile.write(plot::plot);
        return 0;
    }
}
