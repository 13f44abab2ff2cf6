package org.taud.jobs.weather;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.jobs.Reporter;
import org.taud.service.config.Config;
import org.taud.service.weather.Conditions;
import org.taud.service.weather.WeatherReplay;

/**
 * Says which weather a job reads back from the journal.
 *
 * @param telescope the name of the laser whose height the pressure is reduced to, or null for the only one
 * @param asRecorded whether to use the heights and offsets of the time, instead of those of the configuration
 * @param usesSuspect whether suspect values may go into formats that cannot mark them
 */
public record WeatherSelection(@Nullable String telescope, boolean asRecorded, boolean usesSuspect) {
    public WeatherReplay replay(Config config, Reporter reporter) {
        return new WeatherReplay(config, asRecorded, reporter::report);
    }

    /** Returns whether the value may go into a format that has no place for its quality. */
    public boolean accepts(Conditions.Value value) {
        return value.isValid || (usesSuspect && !Double.isNaN(value.measured));
    }

    public boolean acceptsAll(Conditions weather) {
        return accepts(weather.pressureHpa) && accepts(weather.temperatureC) && accepts(weather.humidityPct);
    }

    /** Returns the selected optical telescope, or the only one. It is empty if the station has none. */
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
