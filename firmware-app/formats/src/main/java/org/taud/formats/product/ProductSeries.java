package org.taud.formats.product;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.taud.formats.TimeSeries;
import org.taud.models.troposphere.Vienna;

/** One file's time series of one kind of value at one site. Times are seconds since 1970. */
public final class ProductSeries {
    /** The kinds of series. Each comment lists the columns. */
    public enum Kind {
        /** a1, a2 and a3. A value is NaN where the product gives none, and that of FCULa applies. */
        PMF,
        /** ah, aw, the height for Niell's correction, and the two zenith delays, which may be NaN. */
        VMF1,
        /** The same columns as VMF1. */
        VMF3,
        /** gn, ge, gnn, gne and gee, in mm. */
        GRADIENTS
    }

    static final int MAX_EPOCHS = 20_000;

    /** The longest gap that is interpolated. Products come every few hours, and weather is not linear for longer. */
    static final double MAX_GAP_S = 86_400;

    final Kind kind;
    final String file;
    final TimeSeries rows;
    final @Nullable Vienna function;
    private final double maxGapS;

    ProductSeries(Kind kind, Path file, TimeSeries rows, @Nullable Vienna function) {
        this.kind = kind;
        this.file = String.valueOf(file.getFileName());
        this.rows = rows;
        this.function = function;
        maxGapS = Math.max(MAX_GAP_S, 1.5 * rows.shortestStepS());
    }

    public int epochs() {
        return rows.size();
    }

    /** Whether the time is within the series, and not in a long gap. */
    boolean covers(double timeS) {
        return timeS >= rows.firstS() && timeS <= rows.lastS() && rows.gapS(timeS) <= maxGapS;
    }

    /** Describes the series, such as "pmf, 2026-03-01T00:00:00Z to 2026-03-02T00:00:00Z". */
    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + ", " + Instant.ofEpochSecond(Math.round(rows.firstS()))
                + (rows.size() == 1 ? "" : " to " + Instant.ofEpochSecond(Math.round(rows.lastS())));
    }
}
