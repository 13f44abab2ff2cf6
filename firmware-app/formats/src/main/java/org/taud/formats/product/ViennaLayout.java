package org.taud.formats.product;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.taud.formats.Line;
import org.taud.formats.TimeSeries;
import org.taud.models.Quantity;

/** The kinds of TU Wien's products. Site-wise rows begin with station and MJD, and grids' with latitude and longitude. */
enum ViennaLayout {
    VMF1(11, 6),
    VMF3(9, 6),
    /** VMF3 and gradients. */
    V3GR(13, 10),
    GRAD(6, 6);

    final int siteWiseFields;
    final int gridFields;

    ViennaLayout(int siteWiseFields, int gridFields) {
        this.siteWiseFields = siteWiseFields;
        this.gridFields = gridFields;
    }

    /** ah, aw, zhd and zwd; or nothing. */
    double[] mapping(Line row) {
        return this == GRAD
                ? new double[0]
                : new double[] {
                    row.number(2, "ah", Quantity.AH),
                    row.number(3, "aw", Quantity.AW),
                    row.number(4, "zhd", Quantity.ZHD_M),
                    row.number(5, "zwd", Quantity.ZWD_M)
                };
    }

    /** North and east, each the sum of its hydrostatic and wet parts, and no second order; or nothing. */
    double[] gradientsMm(Line row) {
        if (this == VMF1 || this == VMF3) {
            return new double[0];
        }
        int first = row.size() - 4;
        double[] sums = new double[5];
        for (int i = 0; i < 4; i++) {
            sums[i % 2] +=
                    row.number(first + i, "a gradient", Quantity.GRADIENT_MM.min() / 2, Quantity.GRADIENT_MM.max() / 2);
        }
        return sums;
    }

    /** The line is blamed if VMF3's tables are missing. */
    List<Series> series(
            Path file, TimeSeries.Builder mapping, TimeSeries.Builder gradients, ViennaTables tables, Line line) {
        return Stream.of(
                        mapping.build()
                                .map(rows -> this == VMF1
                                        ? new Series(Series.Kind.VMF1, file, rows, tables.vmf1())
                                        : new Series(Series.Kind.VMF3, file, rows, tables.vmf3(line))),
                        gradients.build().map(rows -> new Series(Series.Kind.GRADIENTS, file, rows, null)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Refuses a row that is not that many fields, all but the first of them numbers. */
    static void requireRow(Line row, int fields) {
        if (row.size() != fields) {
            throw row.error("the row has " + row.size() + " fields: expected " + fields);
        }
        for (int i = 1; i < fields; i++) {
            row.number(i, "a field");
        }
    }
}
