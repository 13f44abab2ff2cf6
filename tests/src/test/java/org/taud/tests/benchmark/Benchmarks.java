package org.taud.tests.benchmark;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import org.taud.testing.Checkout;
import org.taud.tests.rig.Lab;

/** Runs the named parts, or all. Every input is made up here, and every peer runs in the same minutes as taud. */
public final class Benchmarks {
    private interface Part {
        void run(Lab lab, Report report) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] names) throws Exception {
        var parts = new LinkedHashMap<String, Part>();
        parts.put("models", (lab, report) -> Models.run(report));
        parts.put("decode", Decoding::run);
        parts.put("questions", Growth::questions);
        parts.put("growth", Growth::run);
        parts.put("latency", Latency::run);
        parts.put("station", Footprint::run);
        if (!parts.keySet().containsAll(List.of(names))) {
            System.err.println("Usage: tests/benchmark [" + String.join(" | ", parts.keySet()) + "]...");
            System.exit(2);
        }
        var report = new Report();
        for (String name : names.length == 0 ? parts.keySet() : List.of(names)) {
            System.out.println("\n" + name);
            try (var lab = new Lab(Files.createDirectory(Checkout.ROOT.resolve("target/benchmark/" + name)))) {
                parts.get(name).run(lab, report);
            }
        }
        System.exit(report.allMet() ? 0 : 1);
    }
}
