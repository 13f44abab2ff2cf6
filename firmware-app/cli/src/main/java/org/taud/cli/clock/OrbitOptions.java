package org.taud.cli.clock;

import org.jspecify.annotations.Nullable;
import org.taud.jobs.clock.OrbitSelection;
import picocli.CommandLine.Option;

/** The options that choose a satellite of an SP3 file, and a gravity field. */
final class OrbitOptions {

    @Option(names = "--satellite", paramLabel = "ID", description = "Such as L64 or G01. Needed if there are several.")
    private @Nullable String satellite;

    @Option(names = "--gravity", paramLabel = "FILE.gfc", description = "A gravity field, in place of J2 alone.")
    private @Nullable String gravityFile;

    @Option(names = "--degree", paramLabel = "N", description = "Of that field. Default: the file's, up to 70.")
    private @Nullable Integer degree;

    OrbitSelection of(String sp3File) {
        return new OrbitSelection(sp3File, satellite, gravityFile, degree);
    }
}
