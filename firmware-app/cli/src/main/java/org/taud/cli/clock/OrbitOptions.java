package org.taud.cli.clock;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.orbit.Icgem;
import org.taud.formats.orbit.Sp3;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.orbit.GravityField;
import org.taud.models.orbit.Potential;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Which satellite of an SP3 file, and in what gravity. */
final class OrbitOptions {
    /** Degrees 61 to 70 change a low orbit's offset by 0.001 ps, so higher ones are not worth their time. */
    private static final int DEFAULT_DEGREE = 70;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--satellite", paramLabel = "ID", description = "Such as L64 or G01. Needed if there are several.")
    private @Nullable String satellite;

    @Option(names = "--gravity", paramLabel = "FILE.gfc", description = "A gravity field, in place of J2 alone.")
    private @Nullable String gravityFile;

    @Option(names = "--degree", paramLabel = "N", description = "Of that field. Default: the file's, up to 70.")
    private @Nullable Integer degree;

    Sp3 read(String file, Console console) {
        Sp3 sp3 = Sp3.read(file, Optional.ofNullable(satellite));
        sp3.notes().forEach(console::tell);
        return sp3;
    }

    OrbitingClock clock(Sp3 sp3) {
        if (degree != null && (gravityFile == null || degree < 2 || degree > GravityField.MAX_DEGREE)) {
            throw new ParameterException(
                    spec.commandLine(), "--degree needs --gravity, and must be from 2 to " + GravityField.MAX_DEGREE);
        }
        Potential potential = gravityFile == null
                ? Potential.J2
                : Icgem.read(
                        gravityFile, degree == null ? OptionalInt.empty() : OptionalInt.of(degree), DEFAULT_DEGREE);
        return new OrbitingClock(sp3.orbit(), potential);
    }
}
