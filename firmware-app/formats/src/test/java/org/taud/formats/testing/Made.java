package org.taud.formats.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.CpfWriter;
import org.taud.models.geodesy.Horizon;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Utc;
import org.taud.testing.LightTime;

/** Made-up files for the station of {@link Configs}. */
public final class Made {
    public static final Instant START = Instant.parse("2027-03-01T00:00:00Z");
    public static final Site LASER = new Site(47.067136, 15.493365, 1050.2);

    private Made() {}

    public static Path file(Path path, String text) throws IOException {
        Files.createDirectories(path.getParent());
        return Files.writeString(path, text);
    }

    /**
     * A target that creeps north from 20° up in the south-east, in steps of 300 s. A later edition is newer, and that
     * many metres further north.
     */
    public static Path cpf(Path path, String name, Instant start, int steps, int edition) throws IOException {
        var horizon = new Horizon(LASER);
        double[] xyzM = IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> -4e6 + 300 * 100.0 * step + edition)
                .flatMap(northM -> DoubleStream.of(
                        LASER.xM() + horizon.x(4e6, northM, 2e6),
                        LASER.yM() + horizon.y(4e6, northM, 2e6),
                        LASER.zM() + horizon.z(northM, 2e6)))
                .toArray();
        var header = new Cpf.Header(
                name,
                1_234_501,
                Utc.of(START.plusSeconds(3600L * edition)),
                101,
                Utc.of(start),
                Utc.of(start.plusSeconds(300L * steps)),
                OptionalDouble.of(0.251),
                false);
        return file(path, CpfWriter.write(header, xyzM));
    }

    /** Each row is a1, a2, a3, gn_mm and ge_mm. */
    public static Path product(Path path, Instant from, long spanS, String first, String last) throws IOException {
        return file(
                path,
                "time,a1,a2,a3,gn_mm,ge_mm\n" + from + "," + first + "\n" + from.plusSeconds(spanS) + "," + last
                        + "\n");
    }

    /** For the six hours from {@link #START}. */
    public static String vmf1Rows(String site) {
        return site + " 61465.00 0.00120000 0.00050000 2.0400 0.1000 270.0 895.00 5.00 5.00 1014.0\n" + site
                + " 61465.25 0.00126000 0.00056000 2.0400 0.1000 270.0 895.00 5.00 5.00 1014.0\n";
    }

    /** Days of finals2000A with one pole, and a day that is 1 ms too long. */
    public static Path finals(Path path, int firstMjd, int days, double ut1SigmaS) throws IOException {
        return file(
                path,
                IntStream.range(0, days)
                        .mapToObj(day -> finalsRow(firstMjd + day, 0.1, 0.3, -0.001 * day, ut1SigmaS))
                        .collect(Collectors.joining()));
    }

    public static String finalsRow(int mjd, double xpArcsec, double ypArcsec, double ut1MinusUtcS, double ut1SigmaS) {
        return String.format(
                Locale.ROOT,
                "000000 %d.00 I %9.6f%19.6f%12s%10.7f%10.7f\n",
                mjd,
                xpArcsec,
                ypArcsec,
                "I",
                ut1MinusUtcS,
                ut1SigmaS);
    }

    /** Position and velocity in km, on a circular polar orbit that is over the north pole at the time 0. */
    public static double[] circling(double radiusKm, double seconds) {
        double rate = Math.sqrt(398_600.4418 / Math.pow(radiusKm, 3));
        double xKm = radiusKm * Math.sin(rate * seconds);
        double zKm = radiusKm * Math.cos(rate * seconds);
        return new double[] {xKm, 0, zKm, rate * zKm, 0, -rate * xKm};
    }

    /** That orbit in steps of a minute, as an OEM. */
    public static Path oem(Path path, String name, double radiusKm, Instant overPole, int fromMinute, int toMinute)
            throws IOException {
        return file(
                path,
                "CCSDS_OEM_VERS = 2.0\nMETA_START\nOBJECT_NAME = " + name
                        + "\nCENTER_NAME = EARTH\nREF_FRAME = GCRF\nTIME_SYSTEM = UTC\nMETA_STOP\n"
                        + IntStream.rangeClosed(fromMinute, toMinute)
                                .mapToObj(minute -> overPole.plusSeconds(60L * minute)
                                        + DoubleStream.of(circling(radiusKm, 60 * minute))
                                                .mapToObj(km -> " " + km)
                                                .collect(Collectors.joining())
                                        + "\n")
                                .collect(Collectors.joining()));
    }

    /** A satellite called sat, for the hour around its pass over a place. Its offset from the centre of mass is 0.251 m. */
    public static Path passCpf(Path path, Vector3D place, double radiusM, Instant overhead) throws IOException {
        double[] xyzM = IntStream.rangeClosed(-30, 30)
                .mapToObj(minute ->
                        LightTime.circling(place, radiusM, 60 * minute).toArray())
                .flatMapToDouble(DoubleStream::of)
                .toArray();
        Utc start = Utc.of(overhead.minusSeconds(1800));
        var header = new Cpf.Header(
                "sat",
                1_234_501,
                start,
                101,
                start,
                Utc.of(overhead.plusSeconds(1800)),
                OptionalDouble.of(0.251),
                false);
        return file(path, CpfWriter.write(header, xyzM));
    }

    /** VMF3's eight tables, with only their first terms: everywhere bh is 0.0027, ch 0.057, bw 0.0014 and cw 0.04. */
    public static Path vmf3Tables(Path folder) throws IOException {
        String zeros = "0 0 0 0 0\n";
        for (var mean :
                Map.of("bh", 0.0027, "ch", 0.057, "bw", 0.0014, "cw", 0.04).entrySet()) {
            file(folder.resolve("anm_" + mean.getKey() + ".txt"), mean.getValue() + " 0 0 0 0\n" + zeros.repeat(90));
            file(folder.resolve("bnm_" + mean.getKey() + ".txt"), zeros.repeat(91));
        }
        return folder;
    }
}
