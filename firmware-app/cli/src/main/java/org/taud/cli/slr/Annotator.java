package org.taud.cli.slr;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.Line;
import org.taud.formats.TimeSeries;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.Crd;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.ilrs.CrdRecords;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.ranging.Ephemeris;
import org.taud.models.ranging.Predictor;
import org.taud.models.time.Utc;

/**
 * Copies a CRD byte for byte, but for the passes that it has weather for. Their records 20 are replaced. Their records 12
 * get a new troposphere or, if they have none, each range gets one.
 */
final class Annotator implements Crd.Visitor {
    /** Full-rate ranges come thousands to the second. */
    private static final double WEATHER_EVERY_S = 5;

    private final Console console;
    private final Writer out;
    private final Map<CrdPass, TimeSeries> weatherByPass;
    private final List<Cpf> predictions;
    private final Site site;
    private final DoubleFunction<PassSky.Colour> newColour;
    private final Warnings warnings = new Warnings();
    private @Nullable PassWriter writer;

    Annotator(
            Console console,
            Map<CrdPass, TimeSeries> weatherByPass,
            List<Cpf> predictions,
            Site site,
            DoubleFunction<PassSky.Colour> newColour) {
        this.console = console;
        this.weatherByPass = weatherByPass;
        this.predictions = predictions;
        this.site = site;
        this.newColour = newColour;
        out = console.bytesOut();
    }

    @Override
    public void begin(CrdPass pass) {
        TimeSeries weather = weatherByPass.get(pass);
        writer = weather == null ? null : new PassWriter(pass, weather);
    }

    /** Records 10 to 20 lie within passes only, so the last pass's writer does no harm after its end. */
    @Override
    public void visit(Line line) throws IOException {
        if (writer == null) {
            out.write(line.text() + line.ending());
        } else {
            writer.take(line);
        }
    }

    void finish() throws IOException {
        out.flush();
        warnings.forEach("range", message -> console.tell("warning: " + message));
    }

    private final class PassWriter {
        private final CrdPass pass;
        private final TimeSeries weather;
        private final PassSky sky;
        private final @Nullable Ephemeris ephemeris;
        private final @Nullable Predictor predictor;
        private double weatherWrittenS = Double.NEGATIVE_INFINITY;

        PassWriter(CrdPass pass, TimeSeries weather) {
            this.pass = pass;
            this.weather = weather;
            sky = new PassSky(pass, weather, newColour);
            Optional<Cpf> cpf = Inputs.predictionFor(pass, predictions);
            if (pass.troposphereApplied()) {
                console.tell(pass.placed("no record 12 is written or changed, since the ranges are corrected already"));
            } else if (cpf.isEmpty()) {
                console.tell(pass.placed("no record 12 is written or changed, since no CPF gives the elevations; "
                        + "put one in targets_dir, or name it with --cpf"));
            }
            ephemeris =
                    pass.troposphereApplied() ? null : cpf.map(Cpf::ephemeris).orElse(null);
            predictor = ephemeris == null ? null : Predictor.inVacuum(ephemeris, site, 0);
        }

        void take(Line line) throws IOException {
            if (CrdPass.isRange(line)) {
                takeRange(line);
            } else if (line.type().equals("12")) {
                double slantM = slantM(pass.epoch(line), line.field(2, "the configuration's name"), line);
                out.write((Double.isNaN(slantM) ? line.text() : CrdRecords.withTroposphere(line, slantM))
                        + line.ending());
            } else if (!line.type().equals("20")) {
                out.write(line.text() + line.ending());
            }
        }

        private void takeRange(Line line) throws IOException {
            CrdPass.Range range = pass.range(line);
            double timeS = range.epoch().secondsSince(pass.start());
            if (Math.abs(timeS - weatherWrittenS) >= WEATHER_EVERY_S) {
                weatherWrittenS = timeS;
                out.write(CrdRecords.weather(
                                range.epoch(), weather.at(timeS, 0), weather.at(timeS, 1), weather.at(timeS, 2), true)
                        + line.ending());
            }
            out.write(line.text() + line.ending());
            double slantM = pass.hasSupplements() ? Double.NaN : slantM(range.firing(), range.configuration(), line);
            if (!Double.isNaN(slantM)) {
                out.write(CrdRecords.supplement(pass.version(), line, slantM) + line.ending());
            }
        }

        /** NaN if it is not known. */
        private double slantM(Utc firing, String configuration, Line line) {
            if (ephemeris == null || predictor == null) {
                return Double.NaN;
            }
            if (!ephemeris.covers(firing.mjd(), firing.secondOfDay())
                    || !Quantity.ELEVATION_DEG.allows(
                            predictor.fire(firing.mjd(), firing.secondOfDay()).elevationDeg())) {
                warnings.count("no record 12, since the CPF does not have the target above the horizon then");
                return Double.NaN;
            }
            PassSky.Colour colour = sky.at(firing, pass.wavelengthNm(configuration, line));
            warnings.countFor(colour.troposphere(), colour.products(), predictor.elevationDeg());
            return colour.troposphere().slantM(predictor.azimuthDeg(), predictor.elevationDeg());
        }
    }
}
