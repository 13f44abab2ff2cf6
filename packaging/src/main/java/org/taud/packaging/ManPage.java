package org.taud.packaging;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** taud(1), in roff. */
final class ManPage {
    private static final String PAGE = """
            .TH TAUD 1 %s "taud %s"
            .ad l
            .SH NAME
            taud \\- troposphere, clock and VLBI corrections for geodetic stations
            .SH SYNOPSIS
            .B taud
            .IR command " [" options ]
            .SH DESCRIPTION
            %s
            To see it work with no hardware, run
            .BR "taud demo" .
            Every command takes
            .B \\-\\-help
            and
            .BR \\-\\-version .
            .SH COMMANDS
            %s.SH EXIT STATUS
            0 when done, 1 for bad input or a failure, and 2 for wrong usage.
            .SH ENVIRONMENT
            .TP
            .B TAUD_JAVA_OPTIONS
            More options for the Java virtual machine.
            .TP
            .B TAUD_LEAP_SECONDS
            A leap\\-seconds.list to use in place of the system's.
            .SH FILES
            .TP
            .I /etc/taud/station.toml
            The configuration that taud.service runs.
            .TP
            .I /var/lib/taud
            Its journal, products and targets.
            .TP
            .I /usr/share/doc/taud
            The manual, and example configurations.
            """;

    private ManPage() {}

    static String of(CommandLine taud, String version, String date) {
        return PAGE.formatted(
                date,
                version,
                text(taud.getCommandSpec().usageMessage().description()),
                leaves(taud).map(ManPage::command).collect(Collectors.joining()));
    }

    private static Stream<CommandSpec> leaves(CommandLine command) {
        return command.getSubcommands().isEmpty()
                ? Stream.of(command.getCommandSpec())
                : command.getSubcommands().values().stream().distinct().flatMap(ManPage::leaves);
    }

    private static String command(CommandSpec command) {
        Stream<OptionSpec> options =
                command.options().stream().filter(option -> !option.usageHelp() && !option.versionHelp());
        return ".SS " + command.qualifiedName() + "\n"
                + text(command.usageMessage().description()) + "\n"
                + Stream.<ArgSpec>concat(command.positionalParameters().stream(), options)
                        .filter(argument -> !argument.hidden())
                        .map(argument -> ".TP\n" + heading(argument) + "\n" + text(argument.description())
                                + (argument.isOption() && argument.required() ? " Required.\n" : "\n"))
                        .collect(Collectors.joining());
    }

    private static String heading(ArgSpec argument) {
        String value = argument.arity().max() == 0 ? "" : "\\fI" + text(argument.paramLabel()) + "\\fR";
        return argument instanceof OptionSpec option
                ? ("\\fB" + text(option.longestName()) + "\\fR " + value).strip()
                : value;
    }

    /** Begins with a character of no width, since a line that begins with a full stop is a request. */
    private static String text(String... lines) {
        return "\\&"
                + String.join(" ", lines)
                        .replace("%n", " ")
                        .replace("%%", "%")
                        .replace("\\", "\\e")
                        .replace("-", "\\-");
    }
}
