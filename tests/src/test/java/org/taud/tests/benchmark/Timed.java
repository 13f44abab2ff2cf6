package org.taud.tests.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import org.taud.testing.Checkout;

/** A whole process, from its start to its end, with its output thrown away. */
record Timed(double seconds, double peakMib) {
    /** The run of median time. */
    static Timed of(int runs, Path folder, String command) throws IOException, InterruptedException {
        var all = new ArrayList<Timed>();
        for (int run = 0; run < runs; run++) {
            all.add(once(folder, command));
        }
        all.sort(Comparator.comparingDouble(Timed::seconds));
        return all.get(runs / 2);
    }

    private static Timed once(Path folder, String command) throws IOException, InterruptedException {
        var shell = new ProcessBuilder("sh", "-c", "/usr/bin/time -f %M -o peak " + command + " >/dev/null 2>errors");
        shell.environment().merge("PATH", Checkout.ROOT.toString(), (path, root) -> root + ":" + path);
        long startNs = System.nanoTime();
        int exit = shell.directory(folder.toFile()).start().waitFor();
        double seconds = (System.nanoTime() - startNs) / 1e9;
        assertThat(exit)
                .as("%s: %s", command, Files.readString(folder.resolve("errors")))
                .isZero();
        return new Timed(
                seconds, Long.parseLong(Files.readString(folder.resolve("peak")).strip()) / 1024.0);
    }
}
