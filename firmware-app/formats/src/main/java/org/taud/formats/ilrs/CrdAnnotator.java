package org.taud.formats.ilrs;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Line;
import org.taud.formats.TimeSeries;
import org.taud.models.time.Utc;

/**
 * Copies a CRD byte for byte, except for the passes that it has an annotation for. In those, the records 20 are
 * replaced. Their records 12 get a new troposphere or, if the pass has none, each range gets a record 12.
 */
public final class CrdAnnotator implements Crd.Visitor {
    /** Gives the troposphere of the ranges of one pass. */
    public interface Slants {
        /** Returns the one-way delay, or NaN if it is not known. The line is the place for an error message. */
        double slantM(Utc firing, String configuration, Line line);
    }

    /** What to write into one pass. The weather has the form of {@link CrdPass#weather}. */
    public record Annotation(TimeSeries weather, Slants slants) {}

    /** Full-rate data have thousands of ranges a second, so the weather is not written with every range. */
    private static final double WEATHER_EVERY_S = 5;

    private final Writer out;
    private final Function<CrdPass, Optional<Annotation>> annotations;
    private @Nullable PassWriter writer;

    private CrdAnnotator(Function<CrdPass, Optional<Annotation>> annotations, Writer out) {
        this.annotations = annotations;
        this.out = out;
    }

    /** Asks for the annotation of each pass as it begins. The writer must write each char as one byte. */
    public static void copy(Crd crd, Function<CrdPass, Optional<Annotation>> annotations, Writer out)
            throws IOException {
        crd.forEachLineOfBytes(new CrdAnnotator(annotations, out));
        out.flush();
    }

    @Override
    public void begin(CrdPass pass) {
        writer = annotations
                .apply(pass)
                .map(annotation -> new PassWriter(pass, annotation))
                .orElse(null);
    }

    /** Records 10 to 20 occur only within passes, so the writer of a pass merely copies the lines after its end. */
    @Override
    public void visit(Line line) throws IOException {
        if (writer == null) {
            out.write(line.text() + line.ending());
        } else {
            writer.write(line);
        }
    }

    private final class PassWriter {
        private final CrdPass pass;
        private final TimeSeries weather;
        private final Slants slants;
        private double weatherWrittenS = Double.NEGATIVE_INFINITY;

        PassWriter(CrdPass pass, Annotation annotation) {
            this.pass = pass;
            weather = annotation.weather();
            slants = annotation.slants();
        }

        void write(Line line) throws IOException {
            if (CrdPass.isRange(line)) {
                writeRange(line);
            } else if (line.type().equals("12")) {
                double slantM = slants.slantM(pass.epoch(line), line.field(2, "the configuration's name"), line);
                out.write((Double.isNaN(slantM) ? line.text() : CrdRecords.withTroposphere(line, slantM))
                        + line.ending());
            } else if (!line.type().equals("20")) {
                out.write(line.text() + line.ending());
            }
        }

        private void writeRange(Line line) throws IOException {
            CrdPass.Range range = pass.range(line);
            double timeS = range.epoch().secondsSince(pass.start());
            if (Math.abs(timeS - weatherWrittenS) >= WEATHER_EVERY_S) {
                weatherWrittenS = timeS;
                out.write(CrdRecords.weather(
                                range.epoch(), weather.at(timeS, 0), weather.at(timeS, 1), weather.at(timeS, 2), true)
                        + line.ending());
            }
            out.write(line.text() + line.ending());
            double slantM =
                    pass.hasSupplements() ? Double.NaN : slants.slantM(range.firing(), range.configuration(), line);
            if (!Double.isNaN(slantM)) {
                out.write(CrdRecords.supplement(pass.version(), line, slantM) + line.ending());
            }
        }
    }
}
