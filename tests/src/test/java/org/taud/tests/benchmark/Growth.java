package org.taud.tests.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.taud.formats.testing.Made;
import org.taud.testing.Configs;
import org.taud.testing.Gfs;
import org.taud.tests.rig.Lab;

/** Each batch command on one line, on a usual input, and on ten times that. */
final class Growth {
    /** What n log n allows for ten times the input. */
    private static final double MAX_TIME_RATIO = 12;

    /** The launcher's first heap. Resident memory would not tell, since a longer run keeps the compiler busier. */
    private static final String NO_GROWTH = "env TAUD_JAVA_OPTIONS=-Xmx48m ";

    private static final String PREDICT = "slr predict --cpf ball.cpf --station " + Inputs.STATION_XYZ
            + " --pressure 895 --temperature 10 --humidity 50 --wavelength 532 --from " + Made.START + " --to ";
    private static final String DELAY =
            "vlbi delay --stations stations.csv --sources sources.csv --eop finals.txt scans.csv";

    /** Writes the files for a size, and returns the command. */
    private interface Job {
        String prepare(Path folder, int size) throws IOException;
    }

    private record Case(String unit, int usual, boolean streams, Job job) {}

    private static final List<Case> CASES = List.of(
            new Case("rows", 100_000, true, (folder, rows) -> {
                Inputs.slants(folder.resolve("slants.csv"), rows);
                return "slant slants.csv";
            }),
            new Case("seconds", 86_400, true, (folder, seconds) -> {
                Inputs.capture(folder.resolve("capture"), seconds);
                return "decode --model gnss capture";
            }),
            new Case("shots", 100_000, true, (folder, shots) -> {
                Inputs.cpf(folder.resolve("ball.cpf"), 1);
                return PREDICT + Made.START.plusSeconds(1000) + " --step " + 1000.0 / shots;
            }),
            new Case("ranges", 200_000, true, (folder, ranges) -> {
                Inputs.pass(folder, ranges);
                return "slr residuals --cpf ball.cpf --stations stations.snx --eccentricities stations.snx pass.frd";
            }),
            new Case("ranges", 200_000, true, (folder, ranges) -> {
                Inputs.pass(folder, ranges);
                return "slr annotate --cpf ball.cpf pass.frd --config " + journalled(folder, 1);
            }),
            new Case("days", 3, true, (folder, days) -> "export meteo --config " + journalled(folder, days)),
            new Case("seconds", 259_200, false, (folder, seconds) -> {
                Inputs.phases(folder.resolve("clock.txt"), seconds, 1e-9, 1e-11);
                return "clock stability clock.txt";
            }),
            new Case("seconds", 259_200, false, (folder, seconds) -> {
                Inputs.phases(folder.resolve("clock.txt"), seconds, 0, 1e-11);
                Inputs.phases(folder.resolve("gps.txt"), seconds, 2e-9, 0);
                return "clock steer --kind rubidium --oscillator clock.txt --reference gps.txt";
            }),
            new Case("epochs", 8640, false, (folder, epochs) -> {
                Inputs.sp3(folder.resolve("orbit.sp3"), epochs);
                return "clock relativity orbit.sp3";
            }),
            new Case("epochs", 8640, false, (folder, epochs) -> {
                Inputs.sp3(folder.resolve("orbit.sp3"), epochs);
                return "clock analyse orbit.sp3";
            }),
            new Case("rows, one a scan", 4320, true, (folder, rows) -> {
                Inputs.scans(folder, 20 * rows, 60);
                return DELAY;
            }),
            new Case("rows, one a second", 259_200, true, (folder, rows) -> {
                Inputs.scans(folder, rows / 3, 1);
                return DELAY;
            }),
            new Case("scans", 144, true, (folder, scans) -> {
                Inputs.job(folder.resolve("job.calc"), scans);
                return "vlbi difx job.calc";
            }),
            new Case("times", 4, false, (folder, times) -> {
                try (OutputStream out = Files.newOutputStream(folder.resolve("gfs.grib2"))) {
                    for (int hour = 0; hour < times; hour++) {
                        out.write(Gfs.regionalAs(Made.START, hour));
                    }
                }
                return "pmf --latitude 52.28 --longitude 17.07 --height 123 --wavelength 532 gfs.grib2";
            }),
            new Case("rows", 9000, false, (folder, rows) -> {
                Inputs.scans(folder, 60, 60);
                Inputs.residuals(folder.resolve("residuals.csv"), rows);
                return "vlbi calibrate --stations stations.csv residuals.csv";
            }));

    private Growth() {}

    static void run(Lab lab, Report report) throws Exception {
        for (Case each : CASES) {
            grow(each, lab, report);
        }
    }

    private static void grow(Case each, Lab lab, Report report) throws Exception {
        String command = each.job.prepare(lab.folder, each.usual);
        Timed usual = Timed.of(1, lab.folder, "taud " + command);
        Timed large = Timed.of(
                1,
                lab.folder,
                (each.streams ? NO_GROWTH : "") + "taud " + each.job.prepare(lab.folder, 10 * each.usual));
        report.target(
                large.seconds() <= MAX_TIME_RATIO * usual.seconds(),
                "%s, %d %s: %.2f s, %.0f MiB; ten times that: %.2f s, %.0f MiB%s",
                name(command),
                each.usual,
                each.unit,
                usual.seconds(),
                usual.peakMib(),
                large.seconds(),
                large.peakMib(),
                each.streams ? ", in a fixed heap" : "");
    }

    static void questions(Lab lab, Report report) throws Exception {
        Inputs.cpf(lab.folder.resolve("ball.cpf"), 1);
        Inputs.scans(lab.folder, 60, 60);
        for (String command : List.of(
                "slant --latitude 47 --height 540 --pressure 950 --temperature 12 --humidity 60 --elevation 20",
                PREDICT + Made.START,
                DELAY,
                "check --config " + journalled(lab.folder, 0))) {
            double seconds = Timed.of(7, lab.folder, "taud " + command).seconds();
            report.target(seconds <= 0.5, "%s: %.2f s", name(command), seconds);
        }
    }

    private static String journalled(Path folder, int days) throws IOException {
        Inputs.journal(folder.resolve("state"), Made.START, days, "met");
        Made.file(
                folder.resolve("station.toml"),
                Configs.STATION + "state_dir = \"state\"\n" + Configs.MET + Configs.TELESCOPES);
        return "station.toml";
    }

    private static String name(String command) {
        return command.replaceFirst(" (-|\\S*\\.).*", "");
    }
}
