package org.taud.cli.instrument;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.taud.formats.Words;
import org.taud.hal.driver.Options;
import org.taud.jobs.UsageException;
import picocli.CommandLine.Option;

/** The {@code --option} of commands that name a model. */
public final class ModelOptions {
    @Option(
            names = "--option",
            paramLabel = "KEY=VALUE",
            description = "A setting of the model's own, as in [[instrument]]. May be repeated.")
    private Map<String, String> given = new LinkedHashMap<>();

    /** Gives the options to {@code reader}, and then refuses any key that it did not ask for. */
    public Options read(Consumer<Options> reader) {
        var options = new Options(given);
        try {
            reader.accept(options);
        } catch (Options.BadValueException e) {
            throw new UsageException(
                    e.key + " is " + Words.quote(given.getOrDefault(e.key, "")) + ": " + e.getMessage());
        }
        for (String key : given.keySet()) {
            if (!options.askedKeys().contains(key)) {
                throw new UsageException("unknown option " + Words.quote(key) + "; "
                        + (options.askedKeys().isEmpty()
                                ? "this model has none"
                                : Words.suggestion(key, options.askedKeys())));
            }
        }
        return options;
    }
}
