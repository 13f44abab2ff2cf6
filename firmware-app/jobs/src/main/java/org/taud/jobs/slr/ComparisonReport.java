package org.taud.jobs.slr;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.taud.formats.json.JsonWriter;
import org.taud.models.internal.ranging.ModelComparison;
import org.taud.models.internal.ranging.ResidualStatistics;
import org.taud.models.internal.ranging.TroposphereVariant;

/** Writes a comparison of troposphere models as tables of text, or as JSON. */
public final class ComparisonReport {
    private static final int DECIMALS = 7;

    private ComparisonReport() {}

    public static String text(Comparison comparison) {
        return table(comparison, "Root mean square, mm", ResidualStatistics::rmsM)
                + table(comparison, "Standard deviation, mm", ResidualStatistics::standardDeviationM)
                + table(
                                comparison,
                                "Root mean square after a range bias and a time bias for each pass, mm",
                                ResidualStatistics::fittedRmsM)
                        .stripTrailing();
    }

    public static String json(Comparison comparison) {
        JsonWriter json = new JsonWriter(4096).begin().beginObject("stations");
        for (String station : comparison.models().stations()) {
            json.beginObject(station);
            for (boolean isLow : List.of(false, true)) {
                json.beginObject(isLow ? "below_15_deg" : "every_elevation")
                        .integer("ranges", count(comparison, station, isLow));
                for (TroposphereVariant variant : comparison.variants()) {
                    ResidualStatistics statistics = comparison.models().statistics(station, isLow, variant);
                    json.beginObject(variant.name().toLowerCase(Locale.ROOT))
                            .decimal("mean_m", statistics.meanM(), DECIMALS)
                            .decimal("rms_m", statistics.rmsM(), DECIMALS)
                            .decimal("std_m", statistics.standardDeviationM(), DECIMALS)
                            .decimal("fitted_rms_m", statistics.fittedRmsM(), DECIMALS)
                            .end();
                }
                json.end();
            }
            json.end();
        }
        return json.end().end().toString();
    }

    private static String table(Comparison comparison, String title, ToDoubleFunction<ResidualStatistics> metres) {
        var text = new StringBuilder(title + "\n" + String.format(Locale.ROOT, "%-15s%7s", "station", "ranges"));
        comparison.variants().forEach(variant -> text.append(cell(variant, title(variant))));
        for (String station : comparison.models().stations()) {
            for (boolean isLow : List.of(false, true)) {
                long count = count(comparison, station, isLow);
                if (count > 0 || station.equals(ModelComparison.EVERY_STATION)) {
                    text.append(String.format(Locale.ROOT, "\n%-15s%7d", station + (isLow ? " below 15°" : ""), count));
                    for (TroposphereVariant variant : comparison.variants()) {
                        double mm =
                                1000 * metres.applyAsDouble(comparison.models().statistics(station, isLow, variant));
                        text.append(cell(variant, Double.isNaN(mm) ? "-" : String.format(Locale.ROOT, "%.1f", mm)));
                    }
                }
            }
        }
        return text + "\n\n";
    }

    private static String cell(TroposphereVariant variant, String text) {
        return " ".repeat(Math.max(1, Math.max(7, title(variant).length()) + 2 - text.length())) + text;
    }

    private static long count(Comparison comparison, String station, boolean isLow) {
        return comparison
                .models()
                .statistics(station, isLow, TroposphereVariant.FCULA)
                .count();
    }

    private static String title(TroposphereVariant variant) {
        return switch (variant) {
            case NONE -> "none";
            case MARINI_MURRAY -> "Marini-Murray";
            case FCULA -> "FCULa";
            case PMF -> "PMF";
            case PMF_FIRST_ORDER -> "PMF+order 1";
            case PMF_BOTH_ORDERS -> "PMF+order 1,2";
        };
    }
}
