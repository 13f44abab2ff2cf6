package org.taud.formats.testing;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taud.models.time.Utc;

/** A made-up job for the DiFX correlator. Its text is that of a .calc file, and it lies after the leap second of 2016. */
public final class MadeJob {
    private final Instant start;
    private final List<String> telescopes = new ArrayList<>();
    private final List<String> sources = new ArrayList<>();
    private final List<String> scans = new ArrayList<>();
    private final List<String> days = new ArrayList<>();
    private final List<String> orbits = new ArrayList<>();

    public MadeJob(Instant start) {
        this.start = start;
    }

    public MadeJob telescope(String name, String mount, double axisOffsetM, double... itrfM) {
        telescopes.add("# NAME: %s\n# MOUNT: %s\n# OFFSET (m):%s\n# X (m): %s\n# Y (m): %s\n# Z (m): %s\n"
                .formatted(name, mount, axisOffsetM, itrfM[0], itrfM[1], itrfM[2]));
        return this;
    }

    public MadeJob quasar(String name, double raDeg, double decDeg) {
        sources.add("# NAME: %s\n# RA: %s\n# DEC: %s\n".formatted(name, Math.toRadians(raDeg), Math.toRadians(decDeg)));
        return this;
    }

    /** Each row is the MJD, then the position in m and the velocity in m/s. */
    public MadeJob spacecraft(String name, List<double[]> rows) {
        orbits.add("# NAME: " + name + "\n# ROWS: " + rows.size() + "\n"
                + IntStream.range(0, rows.size())
                        .mapToObj(row -> DoubleStream.of(rows.get(row))
                                .mapToObj(String::valueOf)
                                .collect(Collectors.joining(" ", "# ROW " + row + ": ", "\n")))
                        .collect(Collectors.joining()));
        return quasar(name, 0, 0);
    }

    /** A spacecraft on the orbit of {@link Made#circling}, in steps of a minute. */
    public MadeJob circling(String name, double radiusKm, Instant overPole, int fromMinute, int toMinute) {
        return spacecraft(
                name,
                IntStream.rangeClosed(fromMinute, toMinute)
                        .mapToObj(
                                minute -> row(overPole.plusSeconds(60L * minute), Made.circling(radiusKm, 60 * minute)))
                        .toList());
    }

    /** A spacecraft's row, from a position in km and a velocity in km/s. */
    public static double[] row(Instant time, double[] km) {
        return DoubleStream.concat(
                        DoubleStream.of(Utc.UNIX_EPOCH_MJD + time.getEpochSecond() / 86_400.0),
                        DoubleStream.of(km).map(value -> 1000 * value))
                .toArray();
    }

    /** Sources count from 0, in the order in which they were added. */
    public MadeJob scan(long startS, int durationS, int pointing, int... phaseCentres) {
        scans.add("# START (S): %s\n# DUR (S): %s\n# POINTING SRC:%s\n# NUM PHS CTRS:%s\n"
                        .formatted(startS, durationS, pointing, phaseCentres.length)
                + IntStream.range(0, phaseCentres.length)
                        .mapToObj(i -> "# PHS CTR " + i + ": " + phaseCentres[i] + "\n")
                        .collect(Collectors.joining()));
        return this;
    }

    public MadeJob eop(int mjd, double xpArcsec, double ypArcsec, double ut1MinusUtcS) {
        days.add("# TIME (mjd): %s\n# TAI_UTC (sec):37\n# UT1_UTC (sec):%s\n# XPOLE (arcsec):%s\n# YPOLE (arcsec):%s\n"
                .formatted(mjd, ut1MinusUtcS, xpArcsec, ypArcsec));
        return this;
    }

    /** The days that {@link Made#finals} writes. */
    public MadeJob finals(int firstMjd, int count) {
        IntStream.range(0, count).forEach(day -> eop(firstMjd + day, 0.1, 0.3, -0.001 * day));
        return this;
    }

    public String text() {
        var utc = start.atZone(ZoneOffset.UTC);
        return "START YEAR: %s\nSTART MONTH: %s\nSTART DAY: %s\nSTART HOUR: %s\nSTART MINUTE: %s\nSTART SECOND: %s\n"
                        .formatted(
                                utc.getYear(),
                                utc.getMonthValue(),
                                utc.getDayOfMonth(),
                                utc.getHour(),
                                utc.getMinute(),
                                utc.getSecond())
                + numbered("NUM TELESCOPES", "TELESCOPE", telescopes)
                + numbered("NUM SOURCES", "SOURCE", sources)
                + numbered("NUM SCANS", "SCAN", scans)
                + numbered("NUM EOPS", "EOP", days)
                + numbered("NUM SPACECRAFT", "SPACECRAFT", orbits)
                + "IM FILENAME: job.im\n";
    }

    /** Each # becomes the key with the item's number. */
    private static String numbered(String countKey, String key, List<String> items) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> items.get(i).replace("#", key + " " + i))
                .collect(Collectors.joining("", countKey + ": " + items.size() + "\n", ""));
    }
}
