package org.taud.formats.vlbi;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.formats.Line;
import org.taud.models.sky.EopTable;
import org.taud.models.sky.Motion;
import org.taud.models.sky.Segment;
import org.taud.models.sky.Trajectory;
import org.taud.models.time.Epoch;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.Mount;
import org.taud.models.vlbi.RadioSource;

/** A job of the DiFX correlator, from its .calc file. */
public record CalcJob(Utc start, List<Named<Antenna>> telescopes, List<Scan> scans, EopTable eop) {

    private static final int MAX_DURATION_S = 7 * Utc.S_PER_DAY;

    /** A value with the name that the job gives it. */
    public record Named<T>(String name, T value) {}

    /** Times are from the job's start. The first source is the pointing centre, and the others are phase centres. */
    public record Scan(int startS, int durationS, List<Named<RadioSource>> sources) {}

    public static CalcJob read(String file) {
        var job = new KeyValues(file);
        List<Trajectory> orbits = job.has("NUM SPACECRAFT")
                ? job.list("NUM SPACECRAFT", 0, i -> orbit(job, "SPACECRAFT " + i))
                : List.of();
        List<Named<RadioSource>> sources = job.list("NUM SOURCES", 1, i -> source(job, "SOURCE " + i, orbits));
        job.text("IM FILENAME"); // this line follows the numbers, so its presence shows that none was truncated
        return new CalcJob(
                start(job),
                job.list("NUM TELESCOPES", 1, i -> telescope(job, "TELESCOPE " + i)),
                job.list("NUM SCANS", 1, i -> scan(job, "SCAN " + i, sources)),
                eop(job));
    }

    private static Utc start(KeyValues job) {
        try {
            return Utc.of(LocalDateTime.of(
                            job.integer("START YEAR", 1972, 2099),
                            job.integer("START MONTH", 1, 12),
                            job.integer("START DAY", 1, 31),
                            job.integer("START HOUR", 0, 23),
                            job.integer("START MINUTE", 0, 59),
                            job.integer("START SECOND", 0, 59))
                    .toInstant(ZoneOffset.UTC));
        } catch (DateTimeException e) {
            throw job.error("START DAY", "there is no such day");
        }
    }

    private static Named<Antenna> telescope(KeyValues job, String key) {
        Mount mount = switch (job.text(key + " MOUNT").toUpperCase(Locale.ROOT)) {
            case "AZEL", "NASL", "NASR" -> Mount.AZEL;
            case "EQUA" -> Mount.EQUA;
            case "XYNS" -> Mount.XYNS;
            case "XYEW" -> Mount.XYEW;
            default -> throw job.error(key + " MOUNT", "expected AZEL, NASL, NASR, EQUA, XYNS or XYEW");
        };
        var itrfM = new Vector3D(Stream.of(" X (M)", " Y (M)", " Z (M)")
                .mapToDouble(axis -> job.number(key + axis, -7e6, 7e6))
                .toArray());
        var still = new Motion(Antennas.onEarth(itrfM, message -> job.error(key + " X (M)", message)), Vector3D.ZERO);
        return new Named<>(
                job.text(key + " NAME"),
                new Antenna(still, Epoch.of(start(job)), mount, job.number(key + " OFFSET (M)", -20, 20)));
    }

    private static Named<RadioSource> source(KeyValues job, String key, List<Trajectory> orbits) {
        String name = job.text(key + " NAME");
        return new Named<>(
                name,
                orbits.stream()
                        .filter(orbit -> orbit.name().equalsIgnoreCase(name))
                        .<RadioSource>map(RadioSource.Spacecraft::new)
                        .findFirst()
                        .orElseGet(() -> new RadioSource.Quasar(
                                job.number(key + " RA", -2 * Math.PI, 2 * Math.PI),
                                job.number(key + " DEC", -Math.PI / 2, Math.PI / 2))));
    }

    private static Scan scan(KeyValues job, String key, List<Named<RadioSource>> sources) {
        List<String> centres = job.list(key + " NUM PHS CTRS", 0, i -> key + " PHS CTR " + i);
        return new Scan(
                job.integer(key + " START (S)", 0, MAX_DURATION_S),
                job.integer(key + " DUR (S)", 0, MAX_DURATION_S),
                Stream.concat(Stream.of(key + " POINTING SRC"), centres.stream())
                        .map(centre -> sources.get(job.integer(centre, 0, sources.size() - 1)))
                        .toList());
    }

    private static EopTable eop(KeyValues job) {
        int firstMjd = job.integer("EOP 0 TIME (MJD)", 41_317, 99_999);
        return new EopTable(firstMjd, job.list("NUM EOPS", 2, i -> {
            String key = "EOP " + i;
            int leapS = LeapSeconds.taiMinusUtcS(job.integer(key + " TIME (MJD)", firstMjd + i, firstMjd + i));
            if (job.number(key + " TAI_UTC (SEC)", 0, 99) != leapS) {
                throw job.error(key + " TAI_UTC (SEC)", "taud has " + leapS + " for that day");
            }
            return new EopTable.Eop(
                    Finals.RAD_PER_ARCSEC * job.number(key + " XPOLE (ARCSEC)", -1, 1),
                    Finals.RAD_PER_ARCSEC * job.number(key + " YPOLE (ARCSEC)", -1, 1),
                    job.number(key + " UT1_UTC (SEC)", -1, 1) - leapS,
                    0,
                    0,
                    0);
        }));
    }

    private static Trajectory orbit(KeyValues job, String key) {
        if (job.has("FRAME")) {
            throw job.error("FRAME", "only rows in the GCRS, without this line, can be read");
        }
        List<Segment.Sample> rows = job.list(key + " ROWS", 2, i -> row(job, key + " ROW " + i));
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).time().secondsSince(rows.get(i - 1).time()) <= 0) {
                throw job.error(key + " ROW " + i, "the time is not after that of the row before");
            }
        }
        var segment = new Segment(
                rows,
                new Segment.Interpolation(false, 7),
                rows.get(0).time(),
                rows.get(rows.size() - 1).time());
        return new Trajectory(job.text(key + " NAME"), Trajectory.Centre.EARTH, List.of(segment));
    }

    private static Segment.Sample row(KeyValues job, String key) {
        double[] row = Pattern.compile("\\s+")
                .splitAsStream(job.text(key))
                .mapToDouble(Line::parse)
                .toArray();
        if (row.length != 7 || !Arrays.stream(row).allMatch(Double::isFinite) || row[0] < 41_317 || row[0] > 99_999) {
            throw job.error(key, "expected an MJD, a position and a velocity");
        }
        // An MJD in one double resolves a microsecond, so a time that close to a whole millisecond is rounded to it.
        double seconds = row[0] % 1 * Utc.S_PER_DAY;
        double roundS = Math.rint(1000 * seconds) / 1000;
        return new Segment.Sample(
                Epoch.of(Utc.of((int) row[0], Math.abs(seconds - roundS) < 1e-6 ? roundS : seconds)),
                new Motion(new Vector3D(row[1], row[2], row[3]), new Vector3D(row[4], row[5], row[6])));
    }
}
