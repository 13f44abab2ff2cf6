package org.taud.formats.product;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.taud.formats.Line;
import org.taud.formats.TimeSeries;
import org.taud.models.Quantity;

/**
 * The row layouts of TU Wien's products. Site-wise rows begin with station and MJD, and grid rows begin with latitude
 * and longitude.
 */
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

    /** Reads ah, aw, zhd and zwd. The array is empty if this layout has none. */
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

    /**
     * Reads the north and east gradients, each as the sum of its hydrostatic and wet parts. The three second-order
     * terms are 0. The array is empty if this layout has no gradients.
     */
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

    /** Builds the series. If VMF3's tables are missing, the error names {@code line}. */
    List<ProductSeries> series(
            Path file, TimeSeries.Builder mapping, TimeSeries.Builder gradients, ViennaTables tables, Line line) {
        return Stream.of(
                        mapping.build()
                                .map(rows -> this == VMF1
                                        ? new ProductSeries(ProductSeries.Kind.VMF1, file, rows, tables.vmf1())
                                        : new ProductSeries(ProductSeries.Kind.VMF3, file, rows, tables.vmf3(line))),
                        gradients
                                .build()
                                .map(rows -> new ProductSeries(ProductSeries.Kind.GRADIENTS, file, rows, null)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Rejects a row unless it has that many fields, and all but the first are numbers. */
    static void requireRow(Line row, int fields) {
        if (row.size() != fields) {
            throw row.error("the row has " + row.size() + " fields: expected " + fields);
        }
        for (int i = 1; i < fields; i++) {
            row.number(i, "a field");
        }
    }
}
