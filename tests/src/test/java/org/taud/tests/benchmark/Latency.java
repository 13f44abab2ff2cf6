package org.taud.tests.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.taud.tests.rig.Lab;

/** From a pointing to its slant through Mosquitto. What is compared takes turns, so that both meet the same noise. */
final class Latency {
    private static final int PER_SECOND = 500;
    private static final int TURNS = 10;

    private Latency() {}

    static void run(Lab lab, Report report) throws Exception {
        var station = new FullStation(lab);
        station.start();
        Equipment.startEcho(lab, "-XX:+UseSerialGC");
        var taud = new Pointings(station.equipment, FullStation.LASER);
        var echo = new Pointings(station.equipment, "echo");
        taud.send(4000, 8);
        echo.send(4000, 8);

        DoubleStream.Builder echoed = DoubleStream.builder();
        DoubleStream.Builder quiet = DoubleStream.builder();
        DoubleStream.Builder disturbed = DoubleStream.builder();
        for (int turn = 0; turn < TURNS; turn++) {
            Arrays.stream(echo.send(PER_SECOND, 3)).forEach(echoed);
            Arrays.stream(taud.send(PER_SECOND, 3)).forEach(quiet);
            station.deliverFiles();
            var reload = CompletableFuture.runAsync(
                    () -> Stream.of("/", "/uplot.js", "/page/hour", "/page/day", "/page/week", "/page/state")
                            .forEach(station::page));
            Arrays.stream(taud.send(PER_SECOND, 3)).forEach(disturbed);
            reload.join();
        }
        assertThat(lab.output("run")).doesNotContain("files:");
        double[] quietUs = quiet.build().toArray();
        compare(report, "taud against the echo", quietUs, echoed.build().toArray(), 1.25);
        compare(
                report,
                "while files and the page load, against undisturbed",
                disturbed.build().toArray(),
                quietUs,
                2);
    }

    private static void compare(Report report, String what, double[] us, double[] peerUs, double maxMedianRatio) {
        double median = Report.quantile(us, 0.5);
        double peerMedian = Report.quantile(peerUs, 0.5);
        double tail = Report.quantile(us, 0.99);
        double peerTail = Report.quantile(peerUs, 0.99);
        report.target(
                median <= maxMedianRatio * peerMedian && tail <= 2 * peerTail && us.length == peerUs.length,
                "%s: median %.0f and %.0f us (%.2f times), 99th percentile %.0f and %.0f us (%.2f times), worst %.0f and %.0f us",
                what,
                median,
                peerMedian,
                median / peerMedian,
                tail,
                peerTail,
                tail / peerTail,
                Arrays.stream(us).max().orElseThrow(),
                Arrays.stream(peerUs).max().orElseThrow());
    }
}
