package org.taud.tests.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.CpfWriter;
import org.taud.models.geodesy.Horizon;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Utc;

/** Made-up files for the station of {@link Configs}. */
public final class Made {
    public static final Instant START = Instant.ofEpochMilli(SimulatedStation.START_MS);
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
}
