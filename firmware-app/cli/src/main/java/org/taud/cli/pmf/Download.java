package org.taud.cli.pmf;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiPredicate;
import org.taud.cli.console.Console;
import org.taud.cli.console.TemporaryFolder;
import org.taud.formats.BadInputException;
import org.taud.formats.weather.WeatherFiles;
import org.taud.models.raytrace.Lattice;
import org.taud.service.config.Forecast;

/** Gets and traces the newest run of a forecast that the server has whole. */
final class Download {
    private static final Duration RUN_EVERY = Duration.ofHours(6);

    /** No run of the GFS appears sooner. */
    private static final Duration APPEARS_AFTER = Duration.ofMinutes(210);

    private static final int RUNS_TRIED = 3;

    /** A larger one gains under 0.04 mm at 10°. */
    private static final double REGION_KM = 300;

    private static final Lattice GLOBE = new Lattice(-90, 0.25, 721, -180, 0.25, 1440);

    private final Forecast forecast;
    private final Console console;
    private final Fetcher fetcher;

    Download(Forecast forecast, Console console) {
        this.forecast = forecast;
        this.console = console;
        fetcher = new Fetcher(forecast, console::tell);
    }

    /** Adds one run, or nothing if the products have it already up to the time that is wanted. */
    void newest(Instant now, BiPredicate<Instant, Instant> isInPlace, Traces traces)
            throws IOException, InterruptedException {
        long everyS = RUN_EVERY.toSeconds();
        Instant run =
                Instant.ofEpochSecond(Math.floorDiv(now.minus(APPEARS_AFTER).getEpochSecond(), everyS) * everyS);
        try (var folder = new TemporaryFolder("taud-forecast")) {
            for (int tried = 0; tried < RUNS_TRIED; tried++, run = run.minus(RUN_EVERY)) {
                // A run that is in place serves until the next, so what it reached when it was new is enough.
                if (isInPlace.test(run, run.plus(APPEARS_AFTER).plus(Duration.ofHours(forecast.hours())))) {
                    console.print("the run of " + run + " is in place already");
                    return;
                }
                try {
                    traces.addAll(traceRun(run, now, traces.fresh(), folder.path.resolve("step")));
                    return;
                } catch (Fetcher.UnavailableException e) {
                    console.tell("the run of " + run + " cannot be had: " + e.getMessage());
                }
            }
        }
        throw new BadInputException("none of the last " + RUNS_TRIED
                + " runs could be had, so the products stay as they are; see url in [forecast]");
    }

    /** From its start, so that the journal can be compared with it; but the last step first, since that appears last. */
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
                        traces.caveats()
                                .add("the server sent other times than were asked for; they are filed under their own");
                    }
                }
            });
        }
        return traces;
    }

    /** Around every target, on the model's own grid. */
    private static Forecast.Box box(List<Trace.Target> targets) {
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
