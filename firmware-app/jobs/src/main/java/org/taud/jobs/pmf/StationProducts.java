package org.taud.jobs.pmf;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.formats.product.PmfFile;
import org.taud.jobs.Reporter;
import org.taud.service.config.Config;
import org.taud.service.weather.WeatherReplay;

/** The product file of each optical telescope, in its {@code products_dir}. */
final class StationProducts {
    /** The journal's readings within this of a time are averaged. */
    private static final long NEAR_MS = 300_000;

    /** A forecast is good to about 1 hPa, and each hPa is 8 m of height. */
    private static final double MAX_DIFFERENCE_HPA = 3;

    private static final int TIMES_COMPARED = 24;

    private final Config config;
    private final Reporter reporter;
    private final Map<TraceTarget, Path> paths = new LinkedHashMap<>();

    StationProducts(Config config, String label, Reporter reporter) {
        this.config = config;
        this.reporter = reporter;
        for (Config.Telescope telescope : config.telescopes()) {
            if (telescope.laser().isPresent() && telescope.products().isEmpty()) {
                reporter.report(telescope.name() + " has no products_dir, and is left out");
            } else if (telescope.laser().isPresent()) {
                paths.put(
                        new TraceTarget(
                                telescope.name(),
                                telescope.site(),
                                config.station().geoidHeightM(),
                                telescope.wavelengthNm().orElseThrow()),
                        telescope.products().get().folder().resolve("pmf-" + telescope.name() + ".csv"));
            }
        }
        if (paths.isEmpty()) {
            throw new BadInputException(label + " has no optical telescope with a products_dir");
        }
    }

    List<TraceTarget> targets() {
        return List.copyOf(paths.keySet());
    }

    /** Returns whether every product already has this run, up to this time. */
    boolean hasRun(Instant run, Instant until) {
        return paths.entrySet().stream().allMatch(path -> {
            try {
                return PmfFile.read(path.getValue(), path.getKey().wavelengthNm()).entries().stream()
                        .anyMatch(entry ->
                                entry.run().equals(run) && !entry.time().isBefore(until));
            } catch (BadInputException absentOrDamaged) {
                return false;
            }
        });
    }

    /** Adds the traces to the product files, and writes a summary for each. */
    void save(Traces traces, Writer out) throws IOException {
        for (Map.Entry<TraceTarget, Path> path : paths.entrySet()) {
            List<Trace> own = traces.of(path.getKey());
            if (!own.isEmpty()) {
                out.append(save(path.getKey(), own, path.getValue()))
                        .append('\n')
                        .flush();
            }
        }
    }

    private String save(TraceTarget target, List<Trace> traces, Path path) throws IOException {
        PmfFile product = existing(path, target.wavelengthNm());
        int outdated = 0;
        for (Trace trace : traces) {
            outdated += product.add(trace.entry()) ? 0 : 1;
        }
        product.save(path);
        var lines = new ArrayList<>(List.of(
                target.name() + ": " + TraceReport.span(traces) + ", in " + path,
                TraceReport.fit(traces),
                comparison(target, traces)));
        if (outdated > 0) {
            lines.add("kept as they were, since a newer run had given them: " + Words.count(outdated, "time"));
        }
        if (product.entries().size() == 1) {
            lines.add("it takes a second time for the service to use them: nothing is extrapolated");
        }
        return lines.stream().map(Words::printable).collect(Collectors.joining("\n  "));
    }

    /** Reads a product. One that cannot be added to is copied to a name that the service ignores, and started again. */
    private PmfFile existing(Path path, double wavelengthNm) throws IOException {
        try {
            return Files.exists(path) ? PmfFile.read(path, wavelengthNm) : new PmfFile(wavelengthNm);
        } catch (BadInputException e) {
            Path backup = Files.copy(path, Path.of(path + "~"), StandardCopyOption.REPLACE_EXISTING);
            reporter.report(e.getMessage() + "; it is kept as " + backup.getFileName() + ", and begun anew");
            return new PmfFile(wavelengthNm);
        }
    }

    private String comparison(TraceTarget target, List<Trace> traces) {
        List<Trace> past = traces.stream()
                .filter(trace -> trace.entry().time().isBefore(Instant.now().plusMillis(NEAR_MS)))
                .toList();
        DoubleSummaryStatistics aboveHpa = past.stream()
                .skip(Math.max(0, past.size() - TIMES_COMPARED))
                .flatMapToDouble(trace -> journalHpa(target, trace.entry().time()).stream()
                        .map(hpa -> trace.entry().pressureHpa() - hpa))
                .summaryStatistics();
        if (aboveHpa.getCount() == 0) {
            return "the journal has no sound pressure at these times to compare the model's with";
        }
        return String.format(
                        Locale.ROOT,
                        "the model's pressure minus the journal's is %+.2f hPa, over %s",
                        aboveHpa.getAverage(),
                        Words.count(aboveHpa.getCount(), "time"))
                + (Math.abs(aboveHpa.getAverage()) > MAX_DIFFERENCE_HPA
                        ? ": check the heights, geoid_height_m and the barometer"
                        : "");
    }

    private OptionalDouble journalHpa(TraceTarget target, Instant time) {
        if (!Files.isDirectory(config.station().journalFolder().orElseThrow())) {
            return OptionalDouble.empty();
        }
        DoubleStream.Builder pressuresHpa = DoubleStream.builder();
        try {
            new WeatherReplay(config, false, message -> {})
                    .run(time.toEpochMilli() - NEAR_MS, time.toEpochMilli() + NEAR_MS, reading -> {
                        if (reading.isInUse() && reading.station().pressureHpa.isValid) {
                            pressuresHpa.add(reading.station()
                                    .pressureHpaAt(target.site().heightM()));
                        }
                    });
        } catch (BadInputException e) {
            reporter.report(String.valueOf(e.getMessage()));
        }
        return pressuresHpa.build().average();
    }
}
