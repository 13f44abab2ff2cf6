package org.taud.formats.product;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taud.formats.TimeSeries;
import org.taud.models.troposphere.Vienna;

/**
 * Interpolates product values to a time. It uses the first series that covers the time. If there is none, it
 * interpolates between the end of one series and the start of another.
 */
final class Lookup {
    private @Nullable ProductSeries before;
    private @Nullable ProductSeries after;
    private double timeS;

    boolean find(List<ProductSeries> all, ProductSeries.Kind kind, double atS) {
        timeS = atS;
        before = null;
        after = null;
        for (int i = 0; i < all.size(); i++) {
            ProductSeries series = all.get(i);
            if (series.kind == kind && series.covers(atS)) {
                before = series;
                after = series;
                return true;
            } else if (series.kind == kind) {
                keepIfNearer(series);
            }
        }
        if (before == null || after == null || after.rows.firstS() - before.rows.lastS() > ProductSeries.MAX_GAP_S) {
            before = null;
        }
        return before != null;
    }

    double at(int column) {
        TimeSeries from = Objects.requireNonNull(before).rows;
        TimeSeries to = Objects.requireNonNull(after).rows;
        double first = from.at(timeS, column);
        if (timeS <= from.lastS()) {
            return first;
        }
        return first + (to.at(timeS, column) - first) * (timeS - from.lastS()) / (to.firstS() - from.lastS());
    }

    Vienna function() {
        return Objects.requireNonNull(Objects.requireNonNull(before).function);
    }

    /** The file that the values come from, or null if nothing was found. */
    @Nullable
    String file() {
        return before == null ? null : before.file;
    }

    private void keepIfNearer(ProductSeries series) {
        TimeSeries rows = series.rows;
        if (rows.lastS() < timeS && (before == null || rows.lastS() > before.rows.lastS())) {
            before = series;
        } else if (rows.firstS() > timeS && (after == null || rows.firstS() < after.rows.firstS())) {
            after = series;
        }
    }
}
