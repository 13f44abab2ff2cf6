package org.taud.cli.slr;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.TimeSeries;
import org.taud.formats.Words;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.Crd;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.ilrs.Stations;
import org.taud.formats.product.Products;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.ranging.Predictor;
import org.taud.service.config.OpticalModel;

/** Turns the ranges of a CRD into residuals, and says which it had to leave out. */
final class Residuals {
    /** The products are paths, by the station's pad. */
    record Setup(
            List<Cpf> predictions,
            Stations stations,
            CentreOfMassOption centreOfMass,
            boolean relativity,
            OpticalModel model,
            Map<String, List<String>> products) {}

    private static final int MESSAGES_SHOWN = 20;

    /** The range rate serves only to fit a time bias, so a difference over this long is enough. */
    private static final double RATE_STEP_S = 0.01;

    private record ProductKey(String station, double wavelengthNm) {}

    private final Console console;
    private final Setup setup;
    private final Map<ProductKey, Products> products = new HashMap<>();
    private final Warnings warnings = new Warnings();
    private @Nullable PassSolver solver;
    private long passesLeftOut;
    private long count;
    private double sumOfSquaresM2;

    Residuals(Console console, Setup setup) {
        this.console = console;
        this.setup = setup;
    }

    void solve(Crd crd, Consumer<Residual> listener) {
        crd.forEachLine(new Crd.Visitor() {
            @Override
            public void begin(CrdPass pass) {
                solver = pass.ranges() == 0 ? null : solverFor(pass);
            }

            @Override
            public void visit(Line line) {
                if (solver != null && CrdPass.isRange(line)) {
                    solver.take(line, listener);
                }
            }
        });
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Tells the warnings first. */
    String summary() {
        if (passesLeftOut > MESSAGES_SHOWN) {
            console.tell((passesLeftOut - MESSAGES_SHOWN) + " more passes are left out");
        }
        warnings.forEach("range", console::tell);
        return count == 0
                ? "no range could be compared"
                : String.format(
                        Locale.ROOT, "%s, %.3f m rms", Words.count(count, "range"), Math.sqrt(sumOfSquaresM2 / count));
    }

    private @Nullable PassSolver solverFor(CrdPass pass) {
        try {
            pass.unusable().ifPresent(why -> {
                throw new BadInputException(why);
            });
            Cpf cpf = Inputs.predictionFor(pass, setup.predictions())
                    .orElseThrow(() -> new BadInputException(noPrediction(pass)));
            Site site = setup.stations().telescope(pass.station(), pass.occupation(), pass.first());
            pass.badWeather().ifPresent(why -> console.tell(why + "; the record is passed over"));
            TimeSeries weather = pass.weather().orElseThrow(() -> new BadInputException("it has no sound record 20"));
            return new PassSolver(pass, cpf, site, new PassSky(pass, weather, nm -> colour(pass, site, nm)));
        } catch (BadInputException e) {
            if (++passesLeftOut <= MESSAGES_SHOWN) {
                console.tell(pass.placed("left out: " + e.getMessage()));
            }
            return null;
        }
    }

    private String noPrediction(CrdPass pass) {
        return setup.predictions().stream()
                .map(Cpf::header)
                .filter(pass::isOf)
                .findFirst()
                .map(newest -> "it is outside the CPF, which runs from " + newest.start() + " to " + newest.end())
                .orElse("no CPF is for this target");
    }

    private PassSky.Colour colour(CrdPass pass, Site site, double wavelengthNm) {
        List<String> paths = setup.products().getOrDefault(pass.station(), List.of());
        return new PassSky.Colour(
                setup.model().at(site, wavelengthNm),
                products.computeIfAbsent(
                        new ProductKey(pass.station(), wavelengthNm),
                        key -> Inputs.products(paths, site, wavelengthNm, console)));
    }

    private final class PassSolver {
        private final CrdPass pass;
        private final Ephemeris ephemeris;
        private final Predictor predictor;
        private final PassSky sky;

        /** Brings the measured and the predicted range to the same point of the target. */
        private final double offsetM;

        PassSolver(CrdPass pass, Cpf cpf, Site site, PassSky sky) {
            this.pass = pass;
            this.sky = sky;
            ephemeris = cpf.ephemeris();
            predictor = Predictor.inVacuum(ephemeris, site, 0);
            double appliedM = setup.centreOfMass()
                    .givenM()
                    .orElse(cpf.header().centreOfMassM().orElse(0));
            offsetM = setup.centreOfMass().offsetM(cpf.header(), console) - (pass.centreOfMassApplied() ? appliedM : 0);
        }

        void take(Line line, Consumer<Residual> listener) {
            CrdPass.Range range = pass.range(line);
            int mjd = range.firing().mjd();
            double second = range.firing().secondOfDay();
            if (range.isNoise()) {
                warnings.count("left out, since the station marked them as noise");
                return;
            }
            if (!ephemeris.isCentredAt(mjd, second)) {
                warnings.count("left out, since they are not four steps inside the CPF, as interpolation needs");
                return;
            }
            double earlierM = predictor.fire(mjd, second - RATE_STEP_S).rangeM();
            Predictor shot = predictor.fire(mjd, second);
            if (!Quantity.ELEVATION_DEG.allows(shot.elevationDeg())) {
                warnings.count("left out, since the CPF has the target below 1 degree; is it the right one?");
                return;
            }
            PassSky.Colour colour = sky.at(range.firing(), pass.wavelengthNm(range.configuration(), line));
            if (pass.troposphereApplied()) {
                warnings.count("the station has taken the troposphere off already, so troposphere_m is empty");
            } else {
                warnings.countFor(colour.troposphere(), colour.products(), shot.elevationDeg());
            }
            double predictedM = shot.rangeM() - offsetM + (setup.relativity() ? shot.relativityM() : 0);
            var residual = new Residual(
                    pass,
                    range.firing(),
                    shot.azimuthDeg(),
                    shot.elevationDeg(),
                    shot.rangeM(),
                    (shot.rangeM() - earlierM) / RATE_STEP_S,
                    pass.troposphereApplied()
                            ? Double.NaN
                            : colour.troposphere().slantM(shot.azimuthDeg(), shot.elevationDeg()),
                    Predictor.oneWayM(range.flightTimeS()) - predictedM,
                    sky,
                    colour);
            count++;
            sumOfSquaresM2 += residual.residualM() * residual.residualM();
            listener.accept(residual);
        }
    }
}
