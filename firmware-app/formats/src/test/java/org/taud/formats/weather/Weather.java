package org.taud.formats.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.taud.formats.BadInputException;
import org.taud.models.geodesy.Site;
import org.taud.models.raytrace.Lattice;
import org.taud.models.raytrace.Level;
import org.taud.models.raytrace.RayTracer;
import org.taud.models.raytrace.WeatherModel;
import org.taud.testing.Checkout;
import org.taud.testing.Grib2;
import org.taud.testing.Programs;
import org.taud.testing.TiltedAtmosphere;

/** Writes, converts and reads the weather files of these tests. */
final class Weather {
    static final Instant RUN = Instant.parse("2020-08-04T12:00:00Z");
    static final Site SITE = new Site(TiltedAtmosphere.LATITUDE_DEG, TiltedAtmosphere.LONGITUDE_DEG, 88);

    /** The region of the made-up forecasts, with fewer nodes. */
    static final Grib2.Grid REGION = new Grib2.Grid(48, 56, 13, 25, 0.5);

    private static final Path REPACK = Checkout.ROOT.resolve("firmware-app/formats/src/test/resources/repack.py");

    private Weather() {}

    static byte[] grib(Grib2.Grid grid, List<Grib2.Field> fields) {
        return Grib2.write(grid, RUN, Duration.ofHours(6), fields);
    }

    /** The first time in the file. */
    static WeatherModel read(Path file, Site site) throws IOException {
        try (var files = WeatherFiles.open(List.of(file.toString()))) {
            return files.snapshots().get(0).around(site);
        }
    }

    /** Every node near the site must hold the made-up air. The tolerance is the rounding of the file's heights. */
    static void assertIsTheTiltedAtmosphere(Path file, double heightToleranceM) throws IOException {
        try (var files = WeatherFiles.open(List.of(file.toString()))) {
            assertThat(files.snapshots()).extracting(each -> each.time()).containsExactly(RUN.plusSeconds(6 * 3600));
        }
        WeatherModel weather = read(file, SITE);
        Lattice lattice = weather.lattice();
        assertThat(lattice.insideKm(SITE.latitudeDeg(), SITE.longitudeDeg())).isGreaterThan(250);
        double[] worst = new double[4];
        for (int node = 0; node < lattice.rows() * lattice.columns(); node++) {
            double latitudeDeg = lattice.latitudeDeg(node / lattice.columns());
            double longitudeDeg = lattice.westDeg() + node % lattice.columns() * lattice.longitudeStepDeg();
            List<Level> levels = weather.levels(node / lattice.columns(), node % lattice.columns());
            for (int i = 0; i < TiltedAtmosphere.LEVELS_HPA.size(); i++) {
                double hpa = TiltedAtmosphere.LEVELS_HPA.get(i);
                Level level = levels.get(i);
                double[] errors = {
                    level.pressureHpa() - hpa,
                    level.heightM() - TiltedAtmosphere.heightM(hpa).applyAsDouble(latitudeDeg, longitudeDeg),
                    level.temperatureK() - TiltedAtmosphere.temperatureK(hpa).applyAsDouble(latitudeDeg, longitudeDeg),
                    level.humidity() - TiltedAtmosphere.specificHumidity(hpa).applyAsDouble(latitudeDeg, longitudeDeg)
                };
                Arrays.setAll(worst, k -> Math.max(worst[k], Math.abs(errors[k])));
            }
        }
        assertThat(worst[0]).as("pressure").isZero();
        assertThat(worst[1]).as("height").isLessThan(heightToleranceM);
        assertThat(worst[2]).as("temperature").isLessThan(0.01);
        assertThat(worst[3]).as("specific humidity").isLessThan(5e-5);
    }

    /** Changes three of the file's first bytes at random, fifty times over. */
    static void assertScrambledIsReadOrRefused(Path original, int withinBytes) throws IOException {
        var random = new Random(7);
        int refused = 0;
        for (int round = 0; round < 50; round++) {
            byte[] bytes = Files.readAllBytes(original);
            for (int i = 0; i < 3; i++) {
                bytes[random.nextInt(withinBytes)] = (byte) random.nextInt();
            }
            try {
                assertThat(read(Files.write(original.resolveSibling("scrambled"), bytes), SITE)
                                .levels(0, 0))
                        .hasSizeGreaterThanOrEqualTo(10);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining("scrambled");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    /** The slants at 10°, to the north, the east, the south and the west. */
    static double[] slantsMm(Path file, Site site) throws IOException {
        var tracer = new RayTracer(read(file, site), site, 0, 532);
        return IntStream.range(0, 4)
                .mapToDouble(i -> 1000 * tracer.slantM(90 * i, 10))
                .toArray();
    }

    /**
     * Runs a command of the shell that makes the file OUT from the file IN. REPACK stands for the script that calls
     * NCEP's library. The test is skipped if a program is missing.
     */
    static Path convert(Path in, String command, Path out) throws IOException, InterruptedException {
        Programs.require(Pattern.compile("grib_\\w+|nccopy|ncdump|ncgen|gzip")
                .matcher(command)
                .results()
                .map(found -> found.group())
                .toArray(String[]::new));
        Path log = Path.of(out + ".log");
        if (command.contains("REPACK")) {
            Programs.require("python3");
            assumeTrue(
                    run("python3 -c 'import ctypes.util; exit(not ctypes.util.find_library(\"g2c\"))'", in, out, log)
                            == 0,
                    "NCEP's library g2c is not installed");
        }
        int exit = run(
                command.replaceAll("\\b(IN|OUT)\\b", "\"\\$$1\"").replace("REPACK", "python3 \"$REPACK\""),
                in,
                out,
                log);
        assertThat(exit).as(Files.readString(log)).isZero();
        return out;
    }

    private static int run(String command, Path in, Path out, Path log) throws IOException, InterruptedException {
        var shell = new ProcessBuilder("sh", "-c", command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        shell.environment().putAll(Map.of("IN", in.toString(), "OUT", out.toString(), "REPACK", REPACK.toString()));
        return shell.start().waitFor();
    }
}
