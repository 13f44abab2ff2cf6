package org.taud.cli.clock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.TimeSeries;
import org.taud.formats.UserFile;
import org.taud.formats.orbit.Sp3;
import org.taud.models.analysis.ClockAnalysis;
import org.taud.models.analysis.Sensor;
import org.taud.models.clock.OrbitingClock;
import org.taud.service.config.ConfigReader;
import org.taud.service.journal.JournalTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyse",
        aliases = "analyze",
        description = "Take relativity out of a clock in orbit, and see what is left.",
        footer = "%nExample:%n  taud clock analyse --satellite L64 --clock uso.csv --housekeeping power.csv \\%n"
                + "                     --report uso.html grace-c.sp3",
        sortOptions = false,
        abbreviateSynopsis = true)
final class AnalyseCommand implements Callable<Integer> {
    /** Of a revolution. Across a longer gap, a sensor that cycles with the orbit cannot be interpolated. */
    private static final double LONGEST_SENSOR_GAP = 0.25;

    private final Console console;

    @Parameters(paramLabel = "SP3", description = "The orbit, and by default the clock.")
    private String file;

    @Mixin
    private OrbitOptions options;

    @Option(names = "--clock", paramLabel = "TABLE", description = "time and offset_ns, or a journal file.")
    private List<String> clockFiles = new ArrayList<>();

    @Option(names = "--housekeeping", paramLabel = "TABLE", description = "time and a column for each sensor.")
    private List<String> housekeepingFiles = new ArrayList<>();

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Take either of the two from this station's journal.")
    private @Nullable String configFile;

    @Option(
            names = "--restore-conventional",
            description = "Put -2 r.v/c² back into a clock that has it taken out, as the IGS's have.")
    private boolean restoresConventional;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write one page with the plots.")
    private @Nullable Path reportFile;

    @Option(names = "--output", paramLabel = "TABLE", description = "Write the three series, also detrended.")
    private @Nullable Path seriesFile;

    @Option(names = "--spectra", paramLabel = "TABLE", description = "Write their Welch spectra.")
    private @Nullable Path spectraFile;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean asJson;

    AnalyseCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Sp3 sp3 = options.read(file, console);
        OrbitingClock clock = options.clock(sp3);
        Recordings recordings = readRecordings(sp3);
        TimeSeries offsets = recordings.offsetsS().orElseThrow(() -> new BadInputException(noClock(sp3)));
        List<Sensor> sensors = recordings.sensors(LONGEST_SENSOR_GAP * clock.periodS());
        if (sensors.isEmpty() && !housekeepingFiles.isEmpty()) {
            throw new BadInputException("the housekeeping has no value " + span(sp3));
        }
        double[] taiS =
                IntStream.range(0, offsets.size()).mapToDouble(offsets::timeS).toArray();
        double[] offsetsS = Arrays.stream(taiS)
                .map(timeS -> offsets.at(timeS, 0) + (restoresConventional ? clock.conventionalS(timeS) : 0))
                .toArray();
        Findings findings;
        try {
            findings = new Findings(sp3, new ClockAnalysis(clock, taiS, offsetsS, sensors));
        } catch (IllegalArgumentException tooLittle) {
            throw new BadInputException(String.valueOf(tooLittle.getMessage()));
        }
        findings.warnings().forEach(warning -> console.tell("warning: " + warning));
        console.print(asJson ? findings.json() : findings.text());
        if (reportFile != null) {
            UserFile.write(reportFile, new AnalysisPage(findings, clock, sensors).html());
        }
        if (seriesFile != null) {
            UserFile.write(seriesFile, AnalysisTables.series(findings));
        }
        if (spectraFile != null) {
            UserFile.write(spectraFile, AnalysisTables.spectra(findings));
        }
        return 0;
    }

    private Recordings readRecordings(Sp3 sp3) {
        var recordings = new Recordings(sp3, console);
        clockFiles.forEach(recordings::readClock);
        housekeepingFiles.forEach(recordings::readHousekeeping);
        if (configFile != null) {
            Path journal =
                    ConfigReader.read(configFile).station().journalFolder().orElseThrow();
            if (clockFiles.isEmpty()) {
                recordings.readJournal(journal, JournalTable.CLOCK);
            }
            if (housekeepingFiles.isEmpty() && Files.isDirectory(JournalTable.HOUSEKEEPING.folder(journal))) {
                recordings.readJournal(journal, JournalTable.HOUSEKEEPING);
            }
        } else if (clockFiles.isEmpty()) {
            recordings.readClockOfOrbit();
        }
        return recordings;
    }

    private String noClock(Sp3 sp3) {
        return clockFiles.isEmpty() && configFile == null
                ? UserFile.label(file) + " has no clock for " + sp3.satellite() + "; give one with --clock or --config"
                : "the clock has no offset " + span(sp3);
    }

    private static String span(Sp3 sp3) {
        return "within the orbit, which runs from " + sp3.label(sp3.orbit().firstTaiS()) + " to "
                + sp3.label(sp3.orbit().lastTaiS());
    }
}
