package org.taud.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.cli.Taud;
import org.taud.cli.console.Console;
import org.taud.cli.testing.Command;
import org.taud.testing.Checkout;
import org.taud.testing.Json;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A script that was written against a released command line still works. */
class CommandLineTest {
    private static final String REQUIRED = " is required";

    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void everyCommandFlagAndChoiceIsStillThere(Release release) throws IOException {
        Set<String> today = new TreeSet<>();
        describe(
                "taud",
                Taud.commands(new Console(OutputStream.nullOutputStream(), new PrintWriter(Writer.nullWriter()), 0)),
                today);
        Release.writeCurrent("flags.txt", today);
        List<String> released = release.lines("flags.txt");

        assertThat(today)
                .containsAll(released.stream()
                        .filter(line -> !line.endsWith(REQUIRED))
                        .toList());
        assertThat(today)
                .as("what a released command requires")
                .filteredOn(line -> line.endsWith(REQUIRED) && released.contains(line.split(":")[0]))
                .isSubsetOf(released);
    }

    /** In {@code outputs.txt}, each command is followed by a line with its table's header or its JSON fields. */
    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void everyColumnKeepsItsPlaceAndEveryFieldItsName(Release release, @TempDir Path folder) throws IOException {
        List<String> released = release.lines("outputs.txt");
        List<String> today = new ArrayList<>();
        for (int i = 0; i < released.size(); i += 2) {
            today.addAll(List.of(released.get(i), names(output(released.get(i), release, folder.resolve("out" + i)))));
        }
        Release.writeCurrent("outputs.txt", today);

        assertThat(released).isNotEmpty();
        for (int i = 0; i < released.size(); i += 2) {
            String[] promised = released.get(i + 1).split(",");
            var names = assertThat(today.get(i + 1).split(",")).as(released.get(i));
            if (promised[0].startsWith("/")) {
                names.contains(promised);
            } else {
                names.startsWith(promised);
            }
        }
    }

    /** What the command wrote to {@code $OUT} if it has that, and else what it printed. */
    private static String output(String line, Release release, Path out) throws IOException {
        Command command = Command.run(Arrays.stream(line.split(" "))
                .skip(1)
                .map(word -> word.replace("$HERE", release.folder().toString())
                        .replace("$VECTORS", Checkout.vectors("").toString())
                        .replace("$OUT", out.toString()))
                .toArray());
        assertThat(command.exit()).as("%s: %s", line, command.err()).isZero();
        return line.contains("$OUT") ? Files.readString(out) : command.out();
    }

    private static String names(String output) {
        if (!output.startsWith("{")) {
            return output.lines().findFirst().orElseThrow();
        }
        Set<String> fields = new TreeSet<>();
        for (JsonNode object : output.lines().map(Json::parse).toList()) {
            fields.addAll(Fields.of(object).keySet());
        }
        return String.join(",", fields);
    }

    private static void describe(String name, CommandLine command, Set<String> into) {
        into.add(name);
        for (OptionSpec option : command.getCommandSpec().options()) {
            Arrays.stream(option.names()).forEach(flag -> describe(name + ": " + flag, option, into));
        }
        command.getCommandSpec()
                .positionalParameters()
                .forEach(parameter ->
                        describe(name + ": argument " + parameter.index().min(), parameter, into));
        command.getSubcommands().forEach((word, subcommand) -> describe(name + " " + word, subcommand, into));
    }

    private static void describe(String name, ArgSpec argument, Set<String> into) {
        into.add(name + (argument.arity().max() == 0 ? " takes no value" : " takes a value"));
        if (argument.required() && argument.group() == null) {
            into.add(name + REQUIRED);
        }
        if (argument.isMultiValue()) {
            into.add(name + " may be repeated");
        }
        if (!argument.splitRegex().isEmpty()) {
            into.add(name + " is split at " + argument.splitRegex());
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates()
                    .forEach(choice -> into.add(name + " may be " + choice.toLowerCase(Locale.ROOT)));
        }
    }
}
