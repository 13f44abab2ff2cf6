package org.taud.jobs.slr;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Words;
import org.taud.formats.ilrs.Cpf;
import org.taud.jobs.Reporter;
import org.taud.jobs.UsageException;
import org.taud.models.Quantity;

/** Chooses the centre of mass offset of each target: the one that the user gave, or else that of the CPF. */
final class CentreOfMass {
    private final @Nullable Double metres;
    private final Reporter reporter;
    private final Set<String> targets = new HashSet<>();

    CentreOfMass(@Nullable Double metres, Reporter reporter) {
        this.metres = metres;
        this.reporter = reporter;
    }

    OptionalDouble givenM() {
        if (metres != null && !Quantity.CENTRE_OF_MASS_M.allows(metres)) {
            throw new UsageException(Words.outOfRange("--centre-of-mass", metres, Quantity.CENTRE_OF_MASS_M));
        }
        return metres == null ? OptionalDouble.empty() : OptionalDouble.of(metres);
    }

    /**
     * Returns what to subtract from a predicted range. An offset that is missing or ignored is reported once a target.
     */
    double offsetM(Cpf.Header header) {
        if (targets.add(Cpf.key(header.target()))) {
            if (!header.knowsOffset(givenM())) {
                reporter.report("the CPF gives no centre of mass offset for " + header.target()
                        + ", so none is taken off; give one with --centre-of-mass");
            } else if (header.followsReflectors() && metres != null) {
                reporter.report("the CPF for " + header.target()
                        + " follows the reflectors already, so --centre-of-mass is not taken off again");
            }
        }
        return header.offsetM(givenM());
    }

    boolean wasGivenForSeveralTargets() {
        return metres != null && targets.size() > 1;
    }
}
