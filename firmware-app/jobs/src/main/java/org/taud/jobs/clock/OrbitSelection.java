package org.taud.jobs.clock;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.taud.formats.orbit.Icgem;
import org.taud.formats.orbit.Sp3;
import org.taud.jobs.Reporter;
import org.taud.jobs.UsageException;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.orbit.GravityField;
import org.taud.models.orbit.Potential;

/**
 * One satellite of an SP3 file, and the gravity field in which its clock runs.
 *
 * @param satellite its ID, or null if the file has only one
 * @param gravityFile an ICGEM file, or null for J2 alone
 * @param degree of that field, or null for the degree of the file, up to 70
 */
public record OrbitSelection(
        String file,
        @Nullable String satellite,
        @Nullable String gravityFile,
        @Nullable Integer degree) {
    /** Degrees 61 to 70 change a low orbit's offset by 0.001 ps, so higher ones are not worth their time. */
    private static final int DEFAULT_DEGREE = 70;

    Sp3 read(Reporter reporter) {
        Sp3 sp3 = Sp3.read(file, Optional.ofNullable(satellite));
        sp3.notes().forEach(reporter::report);
        return sp3;
    }

    OrbitingClock clock(Sp3 sp3) {
        if (degree != null && (gravityFile == null || degree < 2 || degree > GravityField.MAX_DEGREE)) {
            throw new UsageException("--degree needs --gravity, and must be from 2 to " + GravityField.MAX_DEGREE);
        }
        Potential potential = gravityFile == null
                ? Potential.J2
                : Icgem.read(
                        gravityFile, degree == null ? OptionalInt.empty() : OptionalInt.of(degree), DEFAULT_DEGREE);
        return new OrbitingClock(sp3.orbit(), potential);
    }
}
