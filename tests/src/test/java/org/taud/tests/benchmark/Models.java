package org.taud.tests.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The calls of the Java API beside their peers, under JMH. */
final class Models {
    /** JMH's own few kilobytes an iteration come to less. */
    private static final double NO_BYTES = 0.05;

    private record Cost(double ns, double bytes) {}

    private Models() {}

    static void run(Report report) throws RunnerException {
        compare(report, "slant", "Slants.taud", "Slants.orekit", 2);
        compare(report, "shot", "Shots.taud", "Shots.orekit", 10);
        compare(report, "VLBI delay", "Delays.dense", "Delays.jsofa", 200);
        report.figure("slant with gradients: %.1f ns", cost("Slants.withGradients").ns);
        report.figure("VLBI delay, one a second with the fitting: %.0f ns", cost("Delays.withFitting").ns);
        report.figure("VLBI delay with its rate, alone: %.0f ns", cost("Delays.alone").ns);
    }

    private static void compare(Report report, String work, String own, String peer, double times)
            throws RunnerException {
        Cost taud = cost(own);
        Cost small = cost(own, "-XX:TieredStopAtLevel=1");
        Cost other = cost(peer);
        report.target(
                other.ns / taud.ns >= times && Math.max(taud.bytes, small.bytes) < NO_BYTES,
                "%s: %.1f ns, %.0f B (as the service compiles: %.1f ns, %.0f B); %s %.1f ns, %.0f B: %.1f times faster",
                work,
                taud.ns,
                taud.bytes,
                small.ns,
                small.bytes,
                peer,
                other.ns,
                other.bytes,
                other.ns / taud.ns);
    }

    private static Cost cost(String method, String... jvmOptions) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(method + "$")
                        .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(2)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .jvmArgs("-XX:+UseSerialGC")
                        .jvmArgsAppend(jvmOptions)
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        return new Cost(
                result.getPrimaryResult().getScore(),
                result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
    }
}
