package org.taud.jobs.slr;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.taud.formats.TimeSeries;
import org.taud.formats.ilrs.CrdPass;
import org.taud.jobs.Reporter;
import org.taud.jobs.weather.SkippedReadings;
import org.taud.jobs.weather.WeatherSelection;
import org.taud.models.time.Utc;
import org.taud.service.config.Config;
import org.taud.service.weather.Conditions;
import org.taud.service.weather.WeatherReplay;

/** Finds the journal's weather for passes, at the telescope's height. */
final class PassWeather {
    /** Pressure follows a straight line to about 0.1 hPa for this long, so a restart need not cost a pass. */
    private static final long MAX_GAP_S = 600;

    private static final double CHECK_STEP_S = 10;

    private static final class Window {
        private final CrdPass pass;
        private final long fromMs;
        private final long toMs;
        private final TimeSeries.Builder rows = new TimeSeries.Builder();
        private final SkippedReadings suspect = new SkippedReadings();

        Window(CrdPass pass, long marginMs) {
            this.pass = pass;
            fromMs = pass.first().unixMs() - marginMs;
            toMs = pass.last().unixMs() + marginMs;
        }
    }

    private final Config config;
    private final double heightM;
    private final WeatherSelection selection;
    private final Reporter reporter;

    PassWeather(Config config, double heightM, WeatherSelection selection, Reporter reporter) {
        this.config = config;
        this.heightM = heightM;
        this.selection = selection;
        this.reporter = reporter;
    }

    /**
     * Returns the weather in the form of {@link CrdPass#weather}. A pass that the journal does not cover is reported
     * and left out.
     */
    Map<CrdPass, TimeSeries> find(List<CrdPass> passes) {
        long marginMs = Math.round(1000 * Math.max(MAX_GAP_S, config.meteo().staleAfterS()));
        List<Window> windows =
                passes.stream().map(pass -> new Window(pass, marginMs)).toList();
        WeatherReplay replay = selection.replay(config, reporter);
        windows.stream()
                .collect(Collectors.groupingBy(window -> window.pass.first().mjd()))
                .values()
                .forEach(day -> replay.run(
                        day.stream().mapToLong(window -> window.fromMs).min().orElseThrow(),
                        day.stream().mapToLong(window -> window.toMs).max().orElseThrow(),
                        reading -> day.forEach(window -> add(window, reading))));
        var found = new HashMap<CrdPass, TimeSeries>();
        windows.forEach(window -> covering(window).ifPresent(weather -> found.put(window.pass, weather)));
        return found;
    }

    private void add(Window window, WeatherReplay.CheckedReading reading) {
        Conditions weather = reading.station();
        if (!reading.isInUse() || weather.unixMs < window.fromMs || weather.unixMs > window.toMs) {
            return;
        }
        if (selection.acceptsAll(weather)) {
            window.rows.put(
                    Utc.of(Instant.ofEpochMilli(weather.unixMs)).secondsSince(window.pass.start()),
                    weather.pressureHpaAt(heightM),
                    weather.temperatureC.measured,
                    weather.humidityPct.measured);
        } else {
            window.suspect.add(weather.quality.reasons());
        }
    }

    private Optional<TimeSeries> covering(Window window) {
        CrdPass pass = window.pass;
        double lastS = pass.last().secondsSince(pass.start());
        Optional<TimeSeries> weather = window.rows.build();
        OptionalDouble gapAtS = DoubleStream.concat(
                        DoubleStream.iterate(
                                pass.first().secondsSince(pass.start()),
                                timeS -> timeS < lastS,
                                timeS -> timeS + CHECK_STEP_S),
                        DoubleStream.of(lastS))
                .filter(timeS -> weather.filter(rows -> covers(rows, timeS)).isEmpty())
                .findFirst();
        String suspect = window.suspect.isEmpty() ? "" : "left out as suspect: " + window.suspect.describe();
        if (gapAtS.isPresent()) {
            reporter.report(pass.withLocation("it stays as it is, since the journal has no sound weather for "
                    + pass.start().plusNanos(Math.round(gapAtS.getAsDouble()) * 1_000_000_000)
                    + (suspect.isEmpty() ? "" : "; " + suspect + "; --suspect uses them")));
            return Optional.empty();
        }
        if (!suspect.isEmpty()) {
            reporter.report(pass.withLocation(suspect));
        }
        return weather;
    }

    private boolean covers(TimeSeries weather, double timeS) {
        return weather.gapS(timeS) <= MAX_GAP_S
                || weather.distanceS(timeS) <= config.meteo().staleAfterS();
    }
}
