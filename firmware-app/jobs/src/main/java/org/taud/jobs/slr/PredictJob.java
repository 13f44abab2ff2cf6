package org.taud.jobs.slr;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.product.Products;
import org.taud.formats.table.TableWriter;
import org.taud.jobs.Reporter;
import org.taud.models.geodesy.Site;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.ranging.Predictor;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.OpticalTroposphere;

/** Computes the pointing and the flight time for a series of firing times. */
public final class PredictJob {
    /**
     * What to predict.
     *
     * @param to the last firing time, if a step falls on it
     * @param minElevationDeg rows below this are left out
     * @param centreOfMassM the offset of the reflectors, or null for that of the CPF
     */
    public record Request(
            String cpfFile,
            Site site,
            Utc from,
            Utc to,
            double stepS,
            double minElevationDeg,
            @Nullable Double centreOfMassM,
            PredictionWeather weather) {}

    private final Request request;
    private final Reporter reporter;

    public PredictJob(Request request, Reporter reporter) {
        this.request = request;
        this.reporter = reporter;
    }

    /** Writes the table as CSV, row by row. */
    public void run(Writer out) throws IOException {
        Cpf cpf = Cpf.read(request.cpfFile());
        for (Utc time : List.of(request.from(), request.to())) {
            if (!cpf.header().covers(time)) {
                throw new BadInputException(
                        time + " is outside " + UserFile.label(request.cpfFile()) + ", which runs from "
                                + cpf.header().start() + " to " + cpf.header().end());
            }
        }
        double offsetM = new CentreOfMass(request.centreOfMassM(), reporter).offsetM(cpf.header());
        Optional<OpticalTroposphere> troposphere = request.weather().troposphere(request.site(), reporter);
        Predictor predictor = troposphere
                .map(model -> new Predictor(cpf.ephemeris(), model, offsetM))
                .orElseGet(() -> Predictor.inVacuum(cpf.ephemeris(), request.site(), offsetM));
        write(cpf.ephemeris(), predictor, troposphere.orElse(null), out);
    }

    private void write(Ephemeris ephemeris, Predictor predictor, @Nullable OpticalTroposphere troposphere, Writer out)
            throws IOException {
        Products products = troposphere == null
                ? new Products(List.of())
                : request.weather().readProducts(troposphere, reporter);
        var warnings = new WarningCounts();
        var table = new TableWriter(out);
        table.write(List.of("time", "azimuth_deg", "elevation_deg", "range_m", "troposphere_m", "flight_time_s"));
        long stepNs = Math.round(request.stepS() * 1e9);
        reporter.expectSteps((long) (request.to().secondsSince(request.from()) / request.stepS()));
        for (Utc time = request.from(); time.compareTo(request.to()) <= 0; time = time.plusNanos(stepNs)) {
            reporter.stepDone();
            if (troposphere != null) {
                products.apply(troposphere, time.unixMs());
            }
            Predictor shot = predictor.fire(time.mjd(), time.secondOfDay());
            if (shot.elevationDeg() < request.minElevationDeg()) {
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
        warnings.forEach("row", reporter::warn);
    }
}
