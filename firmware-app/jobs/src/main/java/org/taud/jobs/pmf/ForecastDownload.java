package org.taud.jobs.pmf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.taud.formats.BadInputException;
import org.taud.formats.weather.WeatherFiles;
import org.taud.jobs.Reporter;
import org.taud.models.raytrace.Lattice;
import org.taud.service.config.Forecast;

/** Downloads and traces the newest run of a forecast that is complete on the server. */
final class ForecastDownload {
    private static final Duration RUN_EVERY = Duration.ofHours(6);

    /** No run of the GFS appears on the server sooner than this after its start. */
    private static final Duration APPEARS_AFTER = Duration.ofMinutes(210);

    private static final int RUNS_TRIED = 3;

    /** A larger region changes a slant at 10° by less than 0.04 mm. */
    private static final double REGION_KM = 300;

    private static final Lattice GLOBE = new Lattice(-90, 0.25, 721, -180, 0.25, 1440);

    private final Forecast forecast;
    private final Reporter reporter;
    private final Fetcher fetcher;

    ForecastDownload(Forecast forecast, Reporter reporter) {
        this.forecast = forecast;
        this.reporter = reporter;
        fetcher = new Fetcher(forecast, reporter::report);
    }

    /**
     * Adds the newest run to the traces, unless the products already have it up to the time that is wanted.
     *
     * @return the start of the run if it was in place already, and otherwise nothing
     */
    Optional<Instant> addNewest(Instant now, BiPredicate<Instant, Instant> isInPlace, Traces traces)
            throws IOException, InterruptedException {
        long everyS = RUN_EVERY.toSeconds();
        Instant run =
                Instant.ofEpochSecond(Math.floorDiv(now.minus(APPEARS_AFTER).getEpochSecond(), everyS) * everyS);
        Path file = Files.createTempFile("taud-forecast", null);
        try {
            for (int tried = 0; tried < RUNS_TRIED; tried++, run = run.minus(RUN_EVERY)) {
                // A run serves until the next appears, so it need only reach as far as it had to when it was new.
                if (isInPlace.test(run, run.plus(APPEARS_AFTER).plus(Duration.ofHours(forecast.hours())))) {
                    return Optional.of(run);
                }
                try {
                    traces.addAll(traceRun(run, now, traces.emptyCopy(), file));
                    return Optional.empty();
                } catch (Fetcher.UnavailableException e) {
                    reporter.report("the run of " + run + " cannot be had: " + e.getMessage());
                }
            }
        } finally {
            Files.deleteIfExists(file);
        }
        throw new BadInputException("none of the last " + RUNS_TRIED
                + " runs could be had, so the products stay as they are; see url in [forecast]");
    }

    /**
     * Traces a run back to its start, so that the journal can be compared with it. The last step is fetched first,
     * because it is the last to appear on the server.
     */
    private Traces traceRun(Instant run, Instant now, Traces traces, Path file)
            throws IOException, InterruptedException {
        double reachHours = Duration.between(run, now).toSeconds() / 3600.0 + forecast.hours();
        Forecast.Box box = box(traces.targets());
        for (int hours = forecast.stepHours() * (int) Math.ceil(reachHours / forecast.stepHours());
                hours >= 0;
                hours -= forecast.stepHours()) {
            Instant due = run.plus(Duration.ofHours(hours));
            String label = "step " + hours;
            fetcher.get(label, forecast.address(run, hours, box), file, () -> {
                try (WeatherFiles weather = WeatherFiles.open(label, file)) {
                    weather.snapshots().forEach(traces::trace);
                    if (weather.snapshots().stream()
                            .noneMatch(snapshot -> snapshot.time().equals(due))) {
                        traces.addCaveat(
                                "the server sent other times than were asked for; they are filed under their own");
                    }
                }
            });
        }
        return traces;
    }

    /** Returns a box around every target, on the model's own grid. */
    private static Forecast.Box box(List<TraceTarget> targets) {
        List<Lattice> regions = targets.stream()
                .map(target ->
                        GLOBE.around(target.site().latitudeDeg(), target.site().longitudeDeg(), REGION_KM))
                .toList();
        double west = regions.stream().mapToDouble(Lattice::westDeg).min().orElseThrow();
        double east = regions.stream().mapToDouble(Lattice::eastDeg).max().orElseThrow();
        double turn = west < -180 ? 360 : 0;
        boolean isRing = east - west > 359;
        return new Forecast.Box(
                regions.stream().mapToDouble(Lattice::northDeg).max().orElseThrow(),
                regions.stream().mapToDouble(Lattice::southDeg).min().orElseThrow(),
                isRing ? 0 : west + turn,
                isRing ? 360 : east + turn);
    }
}
