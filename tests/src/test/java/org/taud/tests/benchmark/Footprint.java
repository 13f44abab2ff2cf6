package org.taud.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.taud.tests.rig.Lab;

/** What a whole station takes: under a flood, then with its page open and new files each minute, and at last left alone. */
final class Footprint {
    private static final int MINUTES = Integer.parseInt(System.getenv().getOrDefault("MINUTES", "4"));
    private static final int IDLE_S = 60;

    private Footprint() {}

    static void run(Lab lab, Report report) throws Exception {
        var station = new FullStation(lab);
        Process taud = station.start();
        lab.cable("spare");
        Process bare = Equipment.startEcho(
                lab,
                "-XX:+UseSerialGC -Xms8m -Xmx32m -Xmn2m -Xss256k -XX:TieredStopAtLevel=1 -XX:-UsePerfData",
                lab.folder.resolve("spare").toString());
        new Pointings(station.equipment, "echo").send(2000, 5);

        var pointings = new Pointings(station.equipment, FullStation.LASER);
        double[] tookUs = pointings.send(2000, 60);
        report.target(
                tookUs.length == 120_000,
                "2000 requests a second for a minute: %d lost, 99th percentile %.0f us",
                120_000 - tookUs.length,
                Report.quantile(tookUs, 0.99));

        double[] residentMib = new double[MINUTES];
        for (int minute = 0; minute < MINUTES; minute++) {
            station.deliverFiles();
            for (int second = 0; second < 60; second++) {
                station.page(second % 10 == 0 ? "/page/week" : "/page/state");
                pointings.send(10, 1);
            }
            residentMib[minute] = statusMib(taud, "VmRSS");
        }
        double peakMib = statusMib(taud, "VmHWM");
        report.target(
                peakMib <= 80 && residentMib[MINUTES - 1] - residentMib[MINUTES / 2] < 1,
                "resident: at most %.1f MiB; %.1f after a minute, %.1f halfway, %.1f after %d; the bare process %.1f MiB",
                peakMib,
                residentMib[0],
                residentMib[MINUTES / 2],
                residentMib[MINUTES - 1],
                MINUTES,
                statusMib(bare, "VmRSS"));

        Duration before = taud.info().totalCpuDuration().orElseThrow();
        Thread.sleep(1000L * IDLE_S);
        double pct = taud.info().totalCpuDuration().orElseThrow().minus(before).toMillis() / (10.0 * IDLE_S);
        report.target(pct < 1, "idle: %.2f %% of a core", pct);
    }

    private static double statusMib(Process process, String field) throws IOException {
        String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
        return Long.parseLong(status.split(field + ":")[1].split("kB")[0].strip()) / 1024.0;
    }
}
