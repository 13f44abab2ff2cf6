package org.taud.jobs.vlbi;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.LeapSecondList;
import org.taud.formats.TimeText;
import org.taud.formats.Words;
import org.taud.formats.table.ResultTable;
import org.taud.formats.table.Row;
import org.taud.formats.vlbi.Antennas;
import org.taud.formats.vlbi.EphemerisFolder;
import org.taud.formats.vlbi.Finals;
import org.taud.formats.vlbi.Oem;
import org.taud.formats.vlbi.RadioSources;
import org.taud.jobs.Reporter;
import org.taud.models.internal.vlbi.DelayCache;
import org.taud.models.sky.NotCoveredException;
import org.taud.models.sky.SolarSystem;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Delay;
import org.taud.models.vlbi.DelayModel;
import org.taud.models.vlbi.Doubt;

/** Appends the vacuum delay to each row of a table of scans. */
public final class DelayJob {
    /**
     * The files to read.
     *
     * @param sourceFiles catalogues of quasars
     * @param orbitFiles OEMs of spacecraft
     * @param ephemerisFolder OEMs of the Earth and other bodies, or null for the analytic ephemeris
     * @param isRigid whether to leave out the tide, axis offsets and the offsets of the celestial pole
     */
    public record Request(
            String tableFile,
            String stationsFile,
            List<String> sourceFiles,
            List<String> orbitFiles,
            String eopFile,
            @Nullable Path ephemerisFolder,
            boolean isRigid) {}

    private static final List<String> COLUMNS = List.of("time", "station1", "station2", "source");
    private static final List<String> RESULTS =
            List.of("delay_ns", "rate_ps_per_s", "elevation1_deg", "elevation2_deg", "u_m", "v_m");

    private final ResultTable table;
    private final Set<String> warnedOf = new HashSet<>();

    public DelayJob(Writer out, Reporter reporter) {
        table = new ResultTable(out, reporter::report, RESULTS);
    }

    /** Writes the table row by row. Returns whether every row had a result. */
    public boolean run(Request request) throws IOException {
        var antennas = new Antennas(request.stationsFile());
        var sources = new RadioSources(request.sourceFiles(), Oem.read(request.orbitFiles()));
        Path folder = request.ephemerisFolder();
        SolarSystem system = folder == null ? new SolarSystem(Map.of()) : EphemerisFolder.read(folder);
        var delays = new DelayCache(
                new DelayModel(Finals.read(request.eopFile()), system, request.isRigid()), sources::find);
        return table.convert(request.tableFile(), COLUMNS, COLUMNS, row -> results(row, solve(row, delays, antennas)));
    }

    private Delay solve(Row row, DelayCache delays, Antennas antennas) {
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
