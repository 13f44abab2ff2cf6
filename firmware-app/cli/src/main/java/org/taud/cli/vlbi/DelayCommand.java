package org.taud.cli.vlbi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.jobs.vlbi.DelayJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "delay",
        description = "Compute the vacuum delay for each row of a table.",
        footer = "%nExample:%n  taud vlbi delay --stations position.cat --sources icrf3sx.txt \\%n"
                + "                  --eop finals2000A.all --orbit probe.oem scans.csv",
        sortOptions = false,
        abbreviateSynopsis = true)
final class DelayCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "TABLE", description = "Rows of time, station1, station2 and source.")
    private String tableFile;

    @Option(
            names = "--stations",
            required = true,
            paramLabel = "F",
            description = "A table, position.cat or an SSC file.")
    private String stationsFile;

    @Option(names = "--sources", paramLabel = "F", description = "Quasars: a table, or the ICRF3. May be repeated.")
    private List<String> sourceFiles = new ArrayList<>();

    @Option(names = "--eop", required = true, paramLabel = "F", description = "The IERS's finals2000A.")
    private String eopFile;

    @Option(
            names = "--orbit",
            paramLabel = "OEM",
            description = "A spacecraft, known by its OBJECT_NAME. May be repeated.")
    private List<String> orbitFiles = new ArrayList<>();

    @Option(
            names = "--ephemeris",
            paramLabel = "DIR",
            description = "OEMs of the Earth and other bodies. Default: analytic.")
    private @Nullable Path ephemerisFolder;

    @Option(names = "--rigid-earth", description = "Leave out the tide, axis offsets and the celestial pole's offsets.")
    private boolean isRigid;

    DelayCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        var request = new DelayJob.Request(
                tableFile, stationsFile, sourceFiles, orbitFiles, eopFile, ephemerisFolder, isRigid);
        return new DelayJob(console.out(), console).run(request) ? 0 : 1;
    }
}
