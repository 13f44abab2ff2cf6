package org.taud.cli.console;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.service.config.Config;
import org.taud.service.weather.Conditions;
import org.taud.service.weather.WeatherReplay;
import picocli.CommandLine.Option;

/** The options of commands that read the weather back from the journal. */
public final class JournalOptions {
    @Option(
            names = "--telescope",
            paramLabel = "NAME",
            description = "Whose height a CRD's pressure is for, if there are several.")
    private @Nullable String telescope;

    @Option(names = "--as-recorded", description = "Use the heights and offsets of the time, not the configuration's.")
    private boolean asRecorded;

    @Option(names = "--suspect", description = "Use suspect readings in RINEX and CRD, which cannot mark them.")
    private boolean usesSuspect;

    public WeatherReplay replay(Config config, Console console) {
        return new WeatherReplay(config, asRecorded, console::tell);
    }

    /** Whether the value may go into a format that has no place for its quality. */
    public boolean accepts(Conditions.Value value) {
        return value.isSound || (usesSuspect && !Double.isNaN(value.measured));
    }

    public boolean acceptsAll(Conditions weather) {
        return accepts(weather.pressureHpa) && accepts(weather.temperatureC) && accepts(weather.humidityPct);
    }

    /** The optical telescope that was named, or the only one. */
    public Optional<Config.Telescope> laser(Config config) {
        List<Config.Telescope> lasers = config.telescopes().stream()
                .filter(each -> each.laser().isPresent())
                .toList();
        String names = lasers.stream().map(Config.Telescope::name).collect(Collectors.joining(", "));
        if (telescope == null) {
            if (lasers.size() > 1) {
                throw new BadInputException("say with --telescope which of these is meant: " + names);
            }
            return lasers.stream().findFirst();
        }
        String wanted = telescope;
        return Optional.of(lasers.stream()
                .filter(each -> each.name().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no optical telescope " + Words.quote(wanted)
                        + "; this station has " + (names.isEmpty() ? "none" : names))));
    }
}
