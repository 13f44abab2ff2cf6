package org.taud.jobs.clock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taud.formats.Words;
import org.taud.formats.json.JsonWriter;
import org.taud.formats.orbit.Sp3;
import org.taud.models.analysis.ClockAnalysis;
import org.taud.models.analysis.Sensitivity;
import org.taud.models.analysis.Sensor;
import org.taud.models.analysis.TreatedClock;
import org.taud.models.analysis.Treatment;
import org.taud.models.clock.OrbitingClock;

/** The analysis of a clock in orbit, as text, tables and JSON. */
public record AnalysisReport(Sp3 sp3, OrbitingClock orbitingClock, List<Sensor> sensors, ClockAnalysis analysis) {
    /** A table whose first row is its header. A table without data has no rows at all. */
    record Table(String title, List<List<String>> rows) {}

    private static final int NS_DECIMALS = 6;
    private static final int JUMPS_LISTED = 3;
    private static final int SPECTRUM_STEPS_PER_REVOLUTION = 32;
    private static final int MAX_CYCLES_PER_REVOLUTION = 6;

    static String name(Treatment treatment) {
        return treatment.name().toLowerCase(Locale.ROOT);
    }

    String heading() {
        return String.format(
                Locale.ROOT,
                "%s from %s to %s %s: %d offsets, and a revolution in %.1f s",
                sp3.satellite(),
                sp3.label(Math.rint(analysis.taiS(0))),
                sp3.label(Math.rint(analysis.taiS(analysis.size() - 1))),
                sp3.scale(),
                analysis.size(),
                analysis.periodS());
    }

    /** Returns the frequencies of the spectra in cycles per revolution, up to what the sampling can show. */
    double[] spectrumFrequencies() {
        double stepS = (analysis.taiS(analysis.size() - 1) - analysis.taiS(0)) / (analysis.size() - 1);
        double highest = Math.min(MAX_CYCLES_PER_REVOLUTION, Math.max(2, analysis.periodS() / stepS / 2));
        return IntStream.rangeClosed(SPECTRUM_STEPS_PER_REVOLUTION / 4, (int) (highest * SPECTRUM_STEPS_PER_REVOLUTION))
                .mapToDouble(step -> (double) step / SPECTRUM_STEPS_PER_REVOLUTION)
                .toArray();
    }

    List<String> warnings() {
        var warnings = new ArrayList<String>();
        double raw = analysis.treated(Treatment.RAW).oncePerRevolutionS();
        double integrated = analysis.treated(Treatment.INTEGRATED).oncePerRevolutionS();
        if (integrated > 5 * raw) {
            warnings.add(
                    "the raw clock has far less at once per revolution than relativity gives it. If -2 r.v/c² was taken "
                            + "out of it already, as in the IGS's products, add --restore-conventional");
        } else if (integrated > 1.5 * raw) {
            warnings.add(
                    "taking relativity out makes the clock worse. An offset must be positive when the clock is ahead: "
                            + "is its sign the other way round?");
        }
        if (!analysis.jumpsTaiS().isEmpty()) {
            warnings.add(Words.count(analysis.jumpsTaiS().size(), "jump") + " of phase taken out, first near "
                    + analysis.jumpsTaiS().stream()
                            .limit(JUMPS_LISTED)
                            .map(taiS -> sp3.label(Math.rint(taiS)))
                            .collect(Collectors.joining(", ")));
        }
        analysis.sensitivities().forEach(each -> warning(each).ifPresent(warnings::add));
        return warnings;
    }

    List<Table> tables() {
        var tables = new ArrayList<Table>();
        tables.add(table(
                "Amplitudes in ns: fitted to the frequency, and in Welch's spectrum",
                List.of("series", "once/rev", "twice/rev", "Welch once", "Welch twice", "detrended rms"),
                Arrays.stream(Treatment.values()).map(this::amplitudes)));
        tables.add(table(
                analysis.steps().isEmpty() ? "No steps of frequency" : "Steps of frequency",
                List.of("time", "size", "latitude", "longitude"),
                analysis.steps().stream()
                        .map(step -> List.of(
                                sp3.label(Math.rint(step.taiS())),
                                cell("%+.1e", step.size()),
                                cell("%.0f° ", Math.abs(step.latitudeDeg())) + (step.latitudeDeg() < 0 ? "S" : "N"),
                                cell("%.0f° ", Math.abs(step.longitudeDeg()))
                                        + (step.longitudeDeg() < 0 ? "W" : "E")))));
        if (!analysis.sensitivities().isEmpty()) {
            tables.add(table(
                    "Sensitivity of the frequency",
                    List.of("column", "per unit", "sigma"),
                    analysis.sensitivities().stream()
                            .map(each -> List.of(
                                    Words.printable(each.sensor()),
                                    cell("%+.2e", each.perUnit()),
                                    cell("%.1e", each.sigma())))));
        }
        return tables;
    }

    public String text() {
        return tables().stream().map(AnalysisReport::text).collect(Collectors.joining("\n\n", heading() + "\n\n", ""));
    }

    public String json() {
        JsonWriter json = new JsonWriter(1024)
                .begin()
                .text("satellite", sp3.satellite())
                .text("time_scale", sp3.scale().name())
                .integer("offsets", analysis.size())
                .decimal("period_s", analysis.periodS(), 3);
        for (Treatment treatment : Treatment.values()) {
            TreatedClock clock = analysis.treated(treatment);
            json.beginObject(name(treatment))
                    .decimal("once_per_rev_ns", 1e9 * clock.oncePerRevolutionS(), NS_DECIMALS)
                    .decimal("twice_per_rev_ns", 1e9 * clock.twicePerRevolutionS(), NS_DECIMALS)
                    .decimal("welch_once_per_rev_ns", 1e9 * clock.spectrumS(1), NS_DECIMALS)
                    .decimal("welch_twice_per_rev_ns", 1e9 * clock.spectrumS(2), NS_DECIMALS)
                    .decimal("detrended_rms_ns", 1e9 * clock.detrendedRmsS(), NS_DECIMALS)
                    .end();
        }
        json.beginArray("steps");
        analysis.steps()
                .forEach(step -> json.beginObject()
                        .text("time", sp3.label(Math.rint(step.taiS())))
                        .scientific("size", step.size())
                        .decimal("latitude_deg", step.latitudeDeg(), 2)
                        .decimal("longitude_deg", step.longitudeDeg(), 2)
                        .end());
        json.endArray().beginObject("sensitivities");
        analysis.sensitivities()
                .forEach(each -> json.beginObject(each.sensor())
                        .scientific("per_unit", each.perUnit())
                        .scientific("sigma", each.sigma())
                        .end());
        json.end().beginArray("warnings");
        warnings().forEach(json::element);
        return json.endArray().end().toString();
    }

    private List<String> amplitudes(Treatment treatment) {
        TreatedClock clock = analysis.treated(treatment);
        return Stream.concat(
                        Stream.of(name(treatment)),
                        DoubleStream.of(
                                        clock.oncePerRevolutionS(),
                                        clock.twicePerRevolutionS(),
                                        clock.spectrumS(1),
                                        clock.spectrumS(2),
                                        clock.detrendedRmsS())
                                .mapToObj(seconds -> cell("%.3f", 1e9 * seconds)))
                .toList();
    }

    private static Optional<String> warning(Sensitivity found) {
        if (!found.confusedWith().isEmpty()) {
            return Optional.of(found.sensor() + " cannot be told apart from "
                    + String.join(" and ", found.confusedWith()) + ": they move together");
        }
        if (Double.isNaN(found.perUnit())) {
            return Optional.of(found.sensor() + " does not vary but for a slow trend, so it has no sensitivity");
        }
        return Optional.of(found.sensor()
                        + " follows the orbit, so anything else that does would be counted as its effect")
                .filter(warning -> found.followsOrbit());
    }

    private static Table table(String title, List<String> header, Stream<List<String>> rows) {
        List<List<String>> all = Stream.concat(Stream.of(header), rows).toList();
        return new Table(title, all.size() == 1 ? List.of() : all);
    }

    private static String text(Table table) {
        var text = new StringBuilder(table.title());
        for (List<String> row : table.rows()) {
            text.append('\n');
            for (int i = 0; i < row.size(); i++) {
                int column = i;
                int width = table.rows().stream()
                        .mapToInt(each -> each.get(column).length())
                        .max()
                        .orElseThrow();
                String padding = " ".repeat(width - row.get(i).length());
                text.append("  ").append(i == 0 ? row.get(i) + padding : padding + row.get(i));
            }
        }
        return text.toString();
    }

    private static String cell(String format, double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
    }
}
