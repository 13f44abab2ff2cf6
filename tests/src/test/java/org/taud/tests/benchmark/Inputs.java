package org.taud.tests.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taud.formats.ilrs.Cpf;
import org.taud.formats.ilrs.CpfWriter;
import org.taud.formats.testing.Made;
import org.taud.hal.gnss.GnssSimulator;
import org.taud.hal.simulation.World;
import org.taud.models.geodesy.Earth;
import org.taud.models.ranging.Predictor;
import org.taud.models.time.Utc;

/** Made-up files of any length, for the station of {@link Made}. */
final class Inputs {
    static final String STATION_XYZ = Made.LASER.xM() + "," + Made.LASER.yM() + "," + Made.LASER.zM();

    private static final double LAGEOS_RADIUS_KM = 12_270;

    private Inputs() {}

    static Path lines(Path file, String head, int count, IntFunction<String> line, String tail) throws IOException {
        Files.createDirectories(file.getParent());
        try (Writer out = Files.newBufferedWriter(file, ISO_8859_1)) {
            out.write(head);
            for (int i = 0; i < count; i++) {
                out.write(line.apply(i));
            }
            out.write(tail);
        }
        return file;
    }

    static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** A satellite as high as LAGEOS, in view for the first half hour after {@link Made#START}. */
    static Path cpf(Path file, int days) throws IOException {
        int steps = 288 * days;
        double[] xyzM = IntStream.rangeClosed(0, steps)
                .mapToObj(step -> Made.circling(LAGEOS_RADIUS_KM, 300.0 * step - 3600 + 800))
                .flatMapToDouble(km -> DoubleStream.of(1000 * km[0], 1000 * km[1], 1000 * km[2]))
                .toArray();
        Utc start = Utc.of(Made.START.minusSeconds(3600));
        Utc end = start.plusNanos(steps * 300_000_000_000L);
        return Made.file(
                file,
                CpfWriter.write(
                        new Cpf.Header("ball", 1_234_501, start, 101, start, end, OptionalDouble.of(0), false), xyzM));
    }

    static Path capture(Path file, int seconds) throws IOException {
        var receiver = new GnssSimulator(new World(Made.LASER, 0, 0, Made.START::toEpochMilli));
        return lines(
                file, "", seconds, i -> new String(receiver.atSecond(Made.START.getEpochSecond() + i), ISO_8859_1), "");
    }

    static void slants(Path file, int rows) throws IOException {
        var random = new Random(1);
        lines(
                file,
                "time,latitude_deg,height_m,pressure_hpa,temperature_c,humidity_pct,wavelength_nm,elevation_deg\n",
                rows,
                i -> format(
                        "%s,47.067136,539.4,%.2f,%.1f,%d,532,%.4f\n",
                        Made.START.plusSeconds(i),
                        random.nextDouble(940, 960),
                        random.nextDouble(-10, 30),
                        random.nextInt(100),
                        random.nextDouble(5, 90)),
                "");
    }

    /** Full-rate ranges over twenty minutes, and the SINEX files of their station. */
    static void pass(Path folder, int ranges) throws IOException {
        var predictor = new Predictor(
                Cpf.read(cpf(folder.resolve("ball.cpf"), 1).toString()).ephemeris(), Slants.taudModel(), 0);
        Utc start = Utc.of(Made.START);
        String day = DateTimeFormatter.ofPattern("u M d H").format(Made.START.atOffset(ZoneOffset.UTC));
        lines(
                folder.resolve("pass.frd"),
                format(
                        "h1 CRD 2 %1$s\nh2 TEST 7839 34 2 4 ILRS\nh3 ball 1234501 0 0 0 1 1\n"
                                + "h4 0 %1$s 0 0 %1$s 20 0 0 0 0 0 1 0 2 0\nc0 0 532.000 std\n20 %2$.3f 895.00 283.15 50 0\n",
                        day, start.secondOfDay()),
                ranges,
                i -> {
                    double second = start.secondOfDay() + 1200.0 * i / ranges;
                    return format(
                            "10 %.7f %.12f std 2 2 0 0 -1 -1\n",
                            second, predictor.fire(start.mjd(), second).flightTimeS());
                },
                "h8\nh9\n");
        double[] xyzM = {Made.LASER.xM(), Made.LASER.yM(), Made.LASER.zM()};
        lines(
                folder.resolve("stations.snx"),
                "%=SNX\n+SITE/ECCENTRICITY\n 7839 A 1 L 88:214:00000 00:000:00000 UNE 0.0 0.0 0.0 78393402\n"
                        + "-SITE/ECCENTRICITY\n+SOLUTION/ESTIMATE\n",
                3,
                i -> format(" %d STA%c 7839 A 1 10:001:00000 m 2 %.4f 0.001\n", i + 1, 'X' + i, xyzM[i]),
                "-SOLUTION/ESTIMATE\n%ENDSNX\n");
    }

    /** One reading a second from each sensor, in the journal's own format. */
    static void journal(Path state, Instant from, int days, String... sensors) throws IOException {
        var time = new AtomicLong();
        var world = new World(Made.LASER, 0, 0, time::get);
        for (int day = 0; day < days; day++) {
            Instant midnight = from.truncatedTo(ChronoUnit.DAYS).plusSeconds(86_400L * day);
            lines(
                    state.resolve("journal/meteo/" + midnight.toString().substring(0, 10) + ".csv"),
                    "# taud journal, format 1\ntime,instrument,pressure_hpa,temperature_c,humidity_pct,fan,height_m,"
                            + "pressure_offset_hpa,temperature_offset_c,humidity_offset_pct\n",
                    86_400 * sensors.length,
                    i -> {
                        time.set(midnight.toEpochMilli() + 1000L * (i / sensors.length) + 100);
                        return Instant.ofEpochMilli(time.get()) + "," + sensors[i % sensors.length] + ","
                                + Math.round(1000 * world.pressureHpa()) / 1000.0 + ","
                                + Math.round(100 * world.temperatureC()) / 100.0 + ","
                                + Math.round(10 * world.humidityPct()) / 10.0 + ",,1045,0,0,0\n";
                    },
                    "");
        }
    }

    /** White phase noise and a random walk, in seconds. */
    static void phases(Path file, int seconds, double whiteS, double walkS) throws IOException {
        var random = new Random(2);
        double[] phaseS = {0};
        lines(
                file,
                "",
                seconds,
                i -> {
                    phaseS[0] += walkS * random.nextGaussian();
                    return phaseS[0] + whiteS * random.nextGaussian() + "\n";
                },
                "");
    }

    /** A low polar orbit with its clock, every 10 s. */
    static void sp3(Path file, int epochs) throws IOException {
        var random = new Random(3);
        var fields = DateTimeFormatter.ofPattern("u M d H m s").withZone(ZoneOffset.UTC);
        lines(
                file,
                "#cP2027\n+    1   L64\n%c L  cc GPS ccc\n",
                epochs,
                i -> {
                    double[] km = Made.circling(6870, 10.0 * i);
                    double turnedRad = Earth.RATE_RAD_PER_S * 10 * i;
                    return format(
                            "*  %s\nPL64%14.6f%14.6f%14.6f%14.6f\n",
                            fields.format(Made.START.plusSeconds(10L * i)),
                            km[0] * Math.cos(turnedRad),
                            -km[0] * Math.sin(turnedRad),
                            km[2],
                            1e-4 * i + 1e-5 * random.nextGaussian());
                },
                "EOF\n");
    }

    /** Scans of a minute on three baselines, with a row each {@code stepS}, and all else that they need. */
    static void scans(Path folder, int seconds, int stepS) throws IOException {
        Made.file(folder.resolve("stations.csv"), """
                name,x_m,y_m,z_m
                A,4075539.5,931735.7,4801629.6
                B,1492206.2,-4458130.5,4296015.6
                C,3370605.8,711917.7,5349830.9
                D,4641938.4,1393003.3,4133325.8
                """);
        lines(folder.resolve("sources.csv"), "name,ra_deg,dec_deg\n", 60, i -> format("Q%d,%d,%d\n", i, 6 * i, i), "");
        Made.finals(folder.resolve("finals.txt"), Utc.of(Made.START).mjd() - 2, 20, 1e-5);
        lines(
                folder.resolve("scans.csv"),
                "time,station1,station2,source\n",
                3 * seconds / stepS,
                i -> Made.START.plusSeconds(i / 3 * stepS) + ",A," + (char) ('B' + i % 3) + ",Q"
                        + i / 3 * stepS / 60 % 60 + "\n",
                "");
    }

    /** A correlator's job: scans of a minute, with one quasar on four telescopes. */
    static void job(Path file, int scans) throws IOException {
        var head = new StringBuilder(
                        DateTimeFormatter.ofPattern("'START YEAR: 'u'\nSTART MONTH: 'M'\nSTART DAY: 'd'\n'")
                                .format(Made.START.atOffset(ZoneOffset.UTC)))
                .append("START HOUR: 0\nSTART MINUTE: 0\nSTART SECOND: 0\nNUM TELESCOPES: 4\nNUM EOPS: 8\n")
                .append("NUM SOURCES: 1\nSOURCE 0 NAME: Q\nSOURCE 0 RA: 1\nSOURCE 0 DEC: 1.4\nNUM SCANS: " + scans
                        + "\n");
        for (int i = 0; i < 4; i++) {
            head.append(format(
                            "@ NAME: T%d\n@ MOUNT: AZEL\n@ OFFSET (M): 0\n@ X (M): %.1f\n@ Y (M): %.1f\n@ Z (M): 4801630\n",
                            i, 4_180_690 * Math.cos(i), 4_180_690 * Math.sin(i))
                    .replace("@", "TELESCOPE " + i));
        }
        for (int i = 0; i < 8; i++) {
            head.append(format(
                            "@ TIME (MJD): %d\n@ TAI_UTC (SEC): 37\n@ UT1_UTC (SEC): 0\n@ XPOLE (ARCSEC): 0\n@ YPOLE (ARCSEC): 0\n",
                            Utc.of(Made.START).mjd() - 2 + i)
                    .replace("@", "EOP " + i));
        }
        lines(
                file,
                head.toString(),
                scans,
                i -> ("@ START (S): " + 60 * i
                                + "\n@ DUR (S): 50\n@ POINTING SRC: 0\n@ NUM PHS CTRS: 1\n@ PHS CTR 0: 0\n")
                        .replace("@", "SCAN " + i),
                "IM FILENAME: job.im\n");
    }

    /** Eight hours on the baselines of {@link #scans}. One reference in a hundred is an outlier. */
    static void residuals(Path file, int rows) throws IOException {
        var random = new Random(4);
        lines(
                file,
                "time,station1,station2,source,kind,residual_ns,sigma_ns,elevation1_deg,elevation2_deg,u_m,v_m\n",
                rows,
                i -> format(
                        "%s,A,%c,%s,%.4f,0.02,%.2f,%.2f,%d,%d\n",
                        Made.START.plusMillis(28_800_000L * (i / 3) / (rows / 3)),
                        'B' + i % 3,
                        i / 3 % 2 == 0 ? "Q1,reference" : "PROBE,target",
                        0.02 * random.nextGaussian() + (i % 202 == 0 ? 1 : 0),
                        20 + 50.0 * i / rows,
                        70 - 40.0 * i / rows,
                        1_000_000 * (i % 3),
                        2_000_000),
                "");
    }

    /** A global VMF1 grid of 1°, which is the largest product that TU Wien publishes. */
    static Path grid(Path file, Instant epoch) throws IOException {
        return lines(
                file,
                "! Data_types: VMF1 (lat lon ah aw zhd zwd)\n! Epoch: "
                        + DateTimeFormatter.ofPattern("u M d H m s").format(epoch.atOffset(ZoneOffset.UTC))
                        + "\n! Scale_factor: 1.e+00\n! Range/resolution: -89.5 89.5 0.5 359.5 1 1\n",
                180 * 360,
                i -> format("%.1f %.1f 0.00120059 0.00055318 2.0443 0.0960\n", 89.5 - i / 360, 0.5 + i % 360),
                "");
    }
}
