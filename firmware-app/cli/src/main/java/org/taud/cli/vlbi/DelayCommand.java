package org.taud.cli.vlbi;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.cli.console.ResultTable;
import org.taud.formats.LeapSecondList;
import org.taud.formats.TimeText;
import org.taud.formats.Words;
import org.taud.formats.table.Row;
import org.taud.formats.vlbi.Antennas;
import org.taud.formats.vlbi.EphemerisFolder;
import org.taud.formats.vlbi.Finals;
import org.taud.formats.vlbi.Oem;
import org.taud.formats.vlbi.RadioSources;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.sky.SolarSystem;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Delay;
import org.taud.models.vlbi.DelayModel;
import org.taud.models.vlbi.Doubt;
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
    private static final List<String> COLUMNS = List.of("time", "station1", "station2", "source");
    private static final List<String> RESULTS =
            List.of("delay_ns", "rate_ps_per_s", "elevation1_deg", "elevation2_deg", "u_m", "v_m");

    private final ResultTable table;
    private final Set<String> warnedOf = new HashSet<>();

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
        table = new ResultTable(console, RESULTS);
    }

    @Override
    public Integer call() throws IOException {
        var antennas = new Antennas(stationsFile);
        var sources = new RadioSources(sourceFiles, Oem.read(orbitFiles));
        SolarSystem system =
                ephemerisFolder == null ? new SolarSystem(Map.of()) : EphemerisFolder.read(ephemerisFolder);
        var delays = new DenseRows(new DelayModel(Finals.read(eopFile), system, isRigid), sources);
        return table.convert(tableFile, COLUMNS, COLUMNS, row -> results(row, solve(row, delays, antennas))) ? 0 : 1;
    }

    private Delay solve(Row row, DenseRows delays, Antennas antennas) {
        for (String column : COLUMNS) {
            if (row.text(column).isEmpty()) {
                throw row.error(column + " is missing");
            }
        }
        try {
            Utc time = TimeText.parseUtc(row.text("time"));
            if (time.secondOfDay() >= LeapSeconds.secondsInDay(time.mjd())) {
                throw new DateTimeException("that day has no leap second");
            }
            LeapSecondList.expiryOn(time.mjd()).ifPresent(warning -> warnOnce(row, "leap seconds", () -> warning));
            return delays.delay(
                    time,
                    antennas.find(row.text("station1"), time),
                    antennas.find(row.text("station2"), time),
                    row.text("source"));
        } catch (DateTimeException e) {
            throw row.error("time is " + Words.quote(row.text("time")) + ": " + e.getMessage());
        } catch (IllegalArgumentException | NotCoveredException e) {
            throw row.error(Words.printable(String.valueOf(e.getMessage())));
        }
    }

    private DoubleStream results(Row row, Delay delay) {
        if (!Double.isFinite(delay.delayS() + delay.rate())) {
            throw row.error("the ray passes through the centre of a body");
        }
        Doubt doubt = delay.doubt();
        if (doubt.isOfEphemeris()) {
            warnOnce(
                    row,
                    "source " + row.text("source"),
                    () -> String.format(
                            Locale.ROOT,
                            "the analytic Earth may cost %s up to %.3f ns here; give --ephemeris, as the orbit was made with",
                            Words.quote(row.text("source")),
                            doubt.ephemerisS() * 1e9));
        }
        if (doubt.isOfEop()) {
            warnOnce(
                    row,
                    "EOP",
                    () -> String.format(
                            Locale.ROOT,
                            "UT1 is predicted far ahead, and may cost %.1f ns here; take a newer --eop",
                            doubt.eopS() * 1e9));
        }
        return DoubleStream.of(
                delay.delayS() * 1e9,
                delay.rate() * 1e12,
                delay.elevation1Deg(),
                delay.elevation2Deg(),
                delay.uM(),
                delay.vM());
    }

    private void warnOnce(Row row, String subject, Supplier<String> warning) {
        if (warnedOf.add(subject)) {
            table.warn(row, warning.get());
        }
    }
}
