package org.taud.cli.slr;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.Words;
import org.taud.formats.ilrs.Cpf;
import org.taud.models.Quantity;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How much nearer a target's reflectors are than its centre of mass. */
final class CentreOfMassOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = {"--centre-of-mass", "--center-of-mass"},
            paramLabel = "M",
            description = "The reflectors' offset, such as 0.251 for LAGEOS. Default: the CPF's.")
    private @Nullable Double metres;

    private final Set<String> told = new HashSet<>();

    OptionalDouble givenM() {
        if (metres != null && !Quantity.CENTRE_OF_MASS_M.allows(metres)) {
            throw new ParameterException(
                    spec.commandLine(), Words.outOfRange("--centre-of-mass", metres, Quantity.CENTRE_OF_MASS_M));
        }
        return metres == null ? OptionalDouble.empty() : OptionalDouble.of(metres);
    }

    /** What to take off a predicted range. A surprise is told once for each target. */
    double offsetM(Cpf.Header header, Console console) {
        if (told.add(Cpf.key(header.target()))) {
            if (!header.knowsOffset(givenM())) {
                console.tell("the CPF gives no centre of mass offset for " + header.target()
                        + ", so none is taken off; give one with --centre-of-mass");
            } else if (header.followsReflectors() && metres != null) {
                console.tell("the CPF for " + header.target()
                        + " follows the reflectors already, so --centre-of-mass is not taken off again");
            }
        }
        return header.offsetM(givenM());
    }

    boolean hasServedSeveralTargets() {
        return metres != null && told.size() > 1;
    }
}
