package org.taud.cli.slr;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.taud.formats.json.JsonWriter;

/** A comparison for people, and for programs. */
final class ComparisonReport {
    private static final int DECIMALS = 7;

    private ComparisonReport() {}

    static String text(Comparison comparison) {
        return table(comparison, "Root mean square, mm", spread -> spread.moments.rmsM())
                + table(comparison, "Standard deviation, mm", spread -> spread.moments.standardDeviationM())
                + table(
                                comparison,
                                "Root mean square after a range bias and a time bias for each pass, mm",
                                Comparison.Spread::fittedRmsM)
                        .stripTrailing();
    }

    static String json(Comparison comparison) {
        JsonWriter json = new JsonWriter(4096).begin().beginObject("stations");
        for (String station : comparison.stations()) {
            json.beginObject(station);
            for (boolean isLow : List.of(false, true)) {
                json.beginObject(isLow ? "below_15_deg" : "every_elevation")
                        .integer("ranges", count(comparison, station, isLow));
                for (Comparison.Variant variant : comparison.variants()) {
                    Comparison.Spread spread = comparison.spread(station, isLow, variant);
                    json.beginObject(variant.name().toLowerCase(Locale.ROOT))
                            .decimal("mean_m", spread.moments.meanM(), DECIMALS)
                            .decimal("rms_m", spread.moments.rmsM(), DECIMALS)
                            .decimal("std_m", spread.moments.standardDeviationM(), DECIMALS)
                            .decimal("fitted_rms_m", spread.fittedRmsM(), DECIMALS)
                            .end();
                }
                json.end();
            }
            json.end();
        }
        return json.end().end().toString();
    }

    private static String table(Comparison comparison, String title, ToDoubleFunction<Comparison.Spread> metres) {
        var text = new StringBuilder(title + "\n" + String.format(Locale.ROOT, "%-15s%7s", "station", "ranges"));
        comparison.variants().forEach(variant -> text.append(cell(variant, variant.title)));
        for (String station : comparison.stations()) {
            for (boolean isLow : List.of(false, true)) {
                long count = count(comparison, station, isLow);
                if (count > 0 || station.equals(Comparison.EVERY_STATION)) {
                    text.append(String.format(Locale.ROOT, "\n%-15s%7d", station + (isLow ? " below 15°" : ""), count));
                    for (Comparison.Variant variant : comparison.variants()) {
                        double mm = 1000 * metres.applyAsDouble(comparison.spread(station, isLow, variant));
                        text.append(cell(variant, Double.isNaN(mm) ? "-" : String.format(Locale.ROOT, "%.1f", mm)));
                    }
                }
            }
        }
        return text + "\n\n";
    }

    private static String cell(Comparison.Variant variant, String text) {
        return " ".repeat(Math.max(1, Math.max(7, variant.title.length()) + 2 - text.length())) + text;
    }

    private static long count(Comparison comparison, String station, boolean isLow) {
        return comparison
                .spread(station, isLow, Comparison.Variant.FCULA)
                .moments
                .count();
    }
}
