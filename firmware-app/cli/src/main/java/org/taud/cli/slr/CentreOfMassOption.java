package org.taud.cli.slr;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says how much nearer a target's reflectors are than its centre of mass. */
final class CentreOfMassOption {
    @Option(
            names = {"--centre-of-mass", "--center-of-mass"},
            paramLabel = "M",
            description = "The reflectors' offset, such as 0.251 for LAGEOS. Default: the CPF's.")
    private @Nullable Double metres;

    @Nullable
    Double metres() {
        return metres;
    }
}
