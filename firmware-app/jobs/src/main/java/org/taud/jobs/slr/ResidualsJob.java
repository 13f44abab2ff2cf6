package org.taud.jobs.slr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.TimeSeries;
import org.taud.formats.Words;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.Crd;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.ilrs.Stations;
import org.taud.formats.product.Products;
import org.taud.jobs.Reporter;
import org.taud.jobs.UsageException;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.internal.ranging.RangeResidual;
import org.taud.models.internal.ranging.ResidualModel;
import org.taud.models.internal.troposphere.SurfaceWeather;
import org.taud.service.config.OpticalModel;

/** Turns the ranges of CRD files into residuals, and reports which it had to leave out. */
public final class ResidualsJob {
    /**
     * What to compare.
     *
     * @param cpfPaths files or folders
     * @param centreOfMassM the offset of the reflectors, or null for that of each CPF
     * @param products files or folders, each as PAD=PATH, or as a bare path if all ranges are from one station
     */
    public record Request(
            List<String> crdFiles,
            List<String> cpfPaths,
            String stationsFile,
            String eccentricitiesFile,
            @Nullable Double centreOfMassM,
            boolean relativity,
            OpticalModel model,
            List<String> products) {}

    private static final int MESSAGES_SHOWN = 20;

    private record ProductKey(String station, double wavelengthNm) {}

    private final Reporter reporter;
    private final Request request;
    private final List<Crd> crds;
    private final List<Cpf> predictions;
    private final Stations stations;
    private final CentreOfMass centreOfMass;
    private final Map<String, List<String>> productPaths;
    private final Map<ProductKey, Products> products = new HashMap<>();
    private final WarningCounts warnings = new WarningCounts();
    private @Nullable PassSolver solver;
    private long passesLeftOut;
    private long count;
    private double sumOfSquaresM2;

    /** Reads and checks the ranges, the predictions and the stations. */
    public ResidualsJob(Request request, Reporter reporter) {
        this.request = request;
        this.reporter = reporter;
        crds = request.crdFiles().stream().map(Crd::new).toList();
        predictions = InputFiles.predictions(request.cpfPaths(), header -> true, reporter);
        stations = new Stations(request.stationsFile(), request.eccentricitiesFile());
        centreOfMass = new CentreOfMass(request.centreOfMassM(), reporter);
        productPaths = productsByStation(request.products(), crds);
    }

    /** Gives the listener each residual, in the order of the files. None is kept. */
    public void run(Consumer<Residual> listener) {
        crds.forEach(crd -> solve(crd, listener));
    }

    private void solve(Crd crd, Consumer<Residual> listener) {
        crd.forEachLine(new Crd.Visitor() {
            @Override
            public void begin(CrdPass pass) {
                solver = pass.ranges() == 0 ? null : solverFor(pass);
            }

            @Override
            public void visit(Line line) {
                if (solver != null && CrdPass.isRange(line)) {
                    solver.solve(line, listener);
                }
            }
        });
    }

    /** Returns whether no range could be compared. */
    public boolean isEmpty() {
        return count == 0;
    }

    /** Reports the warnings of the run, and then how many ranges it compared. */
    public void reportSummary() {
        if (passesLeftOut > MESSAGES_SHOWN) {
            reporter.report((passesLeftOut - MESSAGES_SHOWN) + " more passes are left out");
        }
        warnings.forEach("range", reporter::report);
        reporter.report(
                count == 0
                        ? "no range could be compared"
                        : String.format(
                                Locale.ROOT,
                                "%s, %.3f m rms",
                                Words.count(count, "range"),
                                Math.sqrt(sumOfSquaresM2 / count)));
        if (centreOfMass.wasGivenForSeveralTargets()) {
            reporter.warn("the one --centre-of-mass was used for several targets");
        }
    }

    private @Nullable PassSolver solverFor(CrdPass pass) {
        try {
            pass.unusable().ifPresent(why -> {
                throw new BadInputException(why);
            });
            Cpf cpf = InputFiles.predictionFor(pass, predictions)
                    .orElseThrow(() -> new BadInputException(noPrediction(pass)));
            Site site = stations.telescope(pass.station(), pass.occupation(), pass.first());
            pass.badWeather().ifPresent(why -> reporter.report(why + "; the record is passed over"));
            TimeSeries weather = pass.weather().orElseThrow(() -> new BadInputException("it has no sound record 20"));
            return new PassSolver(pass, cpf, site, new PassTroposphere(pass, weather, nm -> colour(pass, site, nm)));
        } catch (BadInputException e) {
            if (++passesLeftOut <= MESSAGES_SHOWN) {
                reporter.report(pass.withLocation("left out: " + e.getMessage()));
            }
            return null;
        }
    }

    private String noPrediction(CrdPass pass) {
        return predictions.stream()
                .map(Cpf::header)
                .filter(pass::isOf)
                .findFirst()
                .map(newest -> "it is outside the CPF, which runs from " + newest.start() + " to " + newest.end())
                .orElse("no CPF is for this target");
    }

    private Colour colour(CrdPass pass, Site site, double wavelengthNm) {
        List<String> paths = productPaths.getOrDefault(pass.station(), List.of());
        return new Colour(
                request.model().at(site, wavelengthNm),
                products.computeIfAbsent(
                        new ProductKey(pass.station(), wavelengthNm),
                        key -> InputFiles.products(paths, site, wavelengthNm, reporter)));
    }

    /** A product holds for one site, so its pad may be left out only if all ranges are from one station. */
    private static Map<String, List<String>> productsByStation(List<String> products, List<Crd> crds) {
        List<String> pads = crds.stream()
                .flatMap(crd -> crd.passes().stream())
                .map(CrdPass::station)
                .distinct()
                .toList();
        var byStation = new HashMap<String, List<String>>();
        for (String given : products) {
            boolean hasPad = given.matches("(?s)\\d{4}=.*");
            String pad = hasPad ? given.substring(0, 4) : pads.get(0);
            if (!pads.contains(pad) || (!hasPad && pads.size() > 1)) {
                throw new UsageException("--products " + given + " must name its station, as in " + pads.get(0)
                        + "=PATH; the ranges are from " + String.join(", ", pads));
            }
            byStation.computeIfAbsent(pad, key -> new ArrayList<>()).add(hasPad ? given.substring(5) : given);
        }
        return byStation;
    }

    private final class PassSolver {
        private final CrdPass pass;
        private final PassTroposphere troposphere;
        private final ResidualModel model;

        PassSolver(CrdPass pass, Cpf cpf, Site site, PassTroposphere troposphere) {
            this.pass = pass;
            this.troposphere = troposphere;
            // The offset brings the measured and the predicted range to the same point of the target.
            double appliedM =
                    centreOfMass.givenM().orElse(cpf.header().centreOfMassM().orElse(0));
            double offsetM = centreOfMass.offsetM(cpf.header()) - (pass.centreOfMassApplied() ? appliedM : 0);
            model = new ResidualModel(cpf.ephemeris(), site, offsetM, request.relativity());
        }

        void solve(Line line, Consumer<Residual> listener) {
            CrdPass.Range range = pass.range(line);
            if (range.isNoise()) {
                warnings.count("left out, since the station marked them as noise");
                return;
            }
            if (!model.covers(range.firing())) {
                warnings.count("left out, since they are not four steps inside the CPF, as interpolation needs");
                return;
            }
            RangeResidual residual = model.inVacuum(range.firing(), range.flightTimeS());
            if (!Quantity.ELEVATION_DEG.allows(residual.elevationDeg())) {
                warnings.count("left out, since the CPF has the target below 1 degree; is it the right one?");
                return;
            }
            SurfaceWeather weather = troposphere.weatherAt(range.firing());
            Colour colour = troposphere.colour(pass.wavelengthNm(range.configuration(), line), weather);
            if (pass.troposphereApplied()) {
                warnings.count("the station has taken the troposphere off already, so troposphere_m is empty");
            } else {
                warnings.countFor(colour.troposphere(), colour.products(), residual.elevationDeg());
                residual = residual.withTroposphere(colour.troposphere());
            }
            count++;
            sumOfSquaresM2 += residual.residualM() * residual.residualM();
            listener.accept(new Residual(pass, range.firing(), residual, weather, colour));
        }
    }
}
