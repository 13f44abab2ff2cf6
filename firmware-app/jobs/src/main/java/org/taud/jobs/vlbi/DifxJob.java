package org.taud.jobs.vlbi;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.taud.formats.BadInputException;
import org.taud.formats.LeapSecondList;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.formats.vlbi.CalcJob;
import org.taud.formats.vlbi.ImFile;
import org.taud.jobs.Reporter;
import org.taud.models.internal.vlbi.CorrelatorModel;
import org.taud.models.sky.NotCoveredException;

/** Computes the delay model of a DiFX job. */
public final class DifxJob {
    private DifxJob() {}

    /** Returns a temporary file that holds the whole .im file, so that a job that fails halfway writes no output. */
    public static Path run(String calcFile, Reporter reporter) throws IOException {
        Path temporary = UserFile.temporary();
        CalcJob job = CalcJob.read(calcFile);
        try (Writer out = Files.newBufferedWriter(temporary)) {
            write(job, out, reporter);
        } catch (NotCoveredException e) {
            throw new BadInputException(
                    UserFile.label(calcFile) + ": " + Words.printable(String.valueOf(e.getMessage())));
        }
        return temporary;
    }

    private static void write(CalcJob job, Writer out, Reporter reporter) throws IOException {
        var model = new CorrelatorModel(job.eop());
        var file = new ImFile(
                job,
                (start, antenna, source) -> {
                    reporter.stepDone();
                    return model.polynomials(start, antenna, source);
                },
                out);
        reporter.expectSteps(file.polynomialCount());
        file.write();
        LeapSecondList.expiryOn(job.start().mjd()).ifPresent(reporter::warn);
        if (model.worstFitErrorS() != 0) {
            reporter.warn(String.format(
                    Locale.ROOT,
                    "a polynomial strays from the model by %.0f ps: the source moves too fast for it, or its orbit is not smooth",
                    1e12 * model.worstFitErrorS()));
        }
    }
}
