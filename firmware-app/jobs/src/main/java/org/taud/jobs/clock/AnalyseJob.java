package org.taud.jobs.clock;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.TimeSeries;
import org.taud.formats.UserFile;
import org.taud.formats.orbit.Sp3;
import org.taud.jobs.Reporter;
import org.taud.models.analysis.ClockAnalysis;
import org.taud.models.analysis.Sensor;
import org.taud.models.clock.OrbitingClock;
import org.taud.service.config.ConfigReader;
import org.taud.service.journal.JournalTable;

/** Takes relativity out of the record of a clock in orbit, and analyses what is left. */
public final class AnalyseJob {
    /**
     * What to analyse. Without clock files or a configuration, the clock is that of the SP3 file.
     *
     * @param configFile names a station whose journal gives the clock or the housekeeping, if no files give them
     * @param restoresConventional whether to add -2 r·v/c² back to a clock from which it was removed
     */
    public record Request(
            OrbitSelection orbit,
            List<String> clockFiles,
            List<String> housekeepingFiles,
            @Nullable String configFile,
            boolean restoresConventional) {}

    /** Across a longer gap, a sensor that cycles with the orbit cannot be interpolated. */
    private static final double MAX_SENSOR_GAP_REVOLUTIONS = 0.25;

    private final Request request;
    private final Reporter reporter;

    public AnalyseJob(Request request, Reporter reporter) {
        this.request = request;
        this.reporter = reporter;
    }

    public AnalysisReport run() {
        Sp3 sp3 = request.orbit().read(reporter);
        OrbitingClock clock = request.orbit().clock(sp3);
        AnalysisInputs inputs = readInputs(sp3);
        TimeSeries offsets = inputs.offsetsS().orElseThrow(() -> new BadInputException(noClock(sp3)));
        List<Sensor> sensors = inputs.sensors(MAX_SENSOR_GAP_REVOLUTIONS * clock.periodS());
        if (sensors.isEmpty() && !request.housekeepingFiles().isEmpty()) {
            throw new BadInputException("the housekeeping has no value " + span(sp3));
        }
        double[] taiS =
                IntStream.range(0, offsets.size()).mapToDouble(offsets::timeS).toArray();
        double[] offsetsS = Arrays.stream(taiS)
                .map(timeS -> offsets.at(timeS, 0) + (request.restoresConventional() ? clock.conventionalS(timeS) : 0))
                .toArray();
        AnalysisReport report;
        try {
            report = new AnalysisReport(sp3, clock, sensors, new ClockAnalysis(clock, taiS, offsetsS, sensors));
        } catch (IllegalArgumentException tooFewOffsets) {
            throw new BadInputException(String.valueOf(tooFewOffsets.getMessage()));
        }
        report.warnings().forEach(reporter::warn);
        return report;
    }

    private AnalysisInputs readInputs(Sp3 sp3) {
        var inputs = new AnalysisInputs(sp3, reporter);
        request.clockFiles().forEach(inputs::readClock);
        request.housekeepingFiles().forEach(inputs::readHousekeeping);
        if (request.configFile() != null) {
            Path journal = ConfigReader.read(request.configFile())
                    .station()
                    .journalFolder()
                    .orElseThrow();
            if (request.clockFiles().isEmpty()) {
                inputs.readJournal(journal, JournalTable.CLOCK);
            }
            if (request.housekeepingFiles().isEmpty() && Files.isDirectory(JournalTable.HOUSEKEEPING.folder(journal))) {
                inputs.readJournal(journal, JournalTable.HOUSEKEEPING);
            }
        } else if (request.clockFiles().isEmpty()) {
            inputs.readClockOfOrbit();
        }
        return inputs;
    }

    private String noClock(Sp3 sp3) {
        return request.clockFiles().isEmpty() && request.configFile() == null
                ? UserFile.label(request.orbit().file()) + " has no clock for " + sp3.satellite()
                        + "; give one with --clock or --config"
                : "the clock has no offset " + span(sp3);
    }

    private static String span(Sp3 sp3) {
        return "within the orbit, which runs from " + sp3.label(sp3.orbit().firstTaiS()) + " to "
                + sp3.label(sp3.orbit().lastTaiS());
    }
}
