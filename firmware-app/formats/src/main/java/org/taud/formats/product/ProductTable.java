package org.taud.formats.product;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.TimeSeries;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.taud.formats.table.Row;
import org.taud.formats.table.TableReader;
import org.taud.models.Quantity;

/** Reads taud's own product format: a table with {@code time} and any of the PMF's coefficients and gradients. */
final class ProductTable {
    static final List<String> VALUES = List.of("a1", "a2", "a3", "gn_mm", "ge_mm", "gnn_mm", "gne_mm", "gee_mm");

    /** Coefficients for wavelengths this far apart give delays that differ by under 0.1 mm. */
    private static final double WAVELENGTH_TOLERANCE_NM = 5;

    private static final Pattern HAS_DATE = Pattern.compile("^[^#]*\\d:\\d\\d|^[^#]*\\d{4}-\\d\\d");

    /** Columns that are interpolated together. Every row must fill the same columns of the group, or none of them. */
    private static final class Group {
        private final List<String> columns;
        private final List<Quantity> quantities;
        private final double absent;
        private final TimeSeries.Builder rows = new TimeSeries.Builder();
        private List<String> given = List.of();

        Group(List<String> columns, List<Quantity> quantities, double absent) {
            this.columns = columns;
            this.quantities = quantities;
            this.absent = absent;
        }

        void addRow(Row row, double timeS) {
            List<String> filled = columns.stream()
                    .filter(column -> row.number(column).isPresent())
                    .toList();
            if (filled.isEmpty()) {
                return;
            }
            if (!given.isEmpty() && !given.equals(filled)) {
                throw row.error("this row gives " + String.join(", ", filled) + ", but those above give "
                        + String.join(", ", given));
            }
            given = filled;
            double[] values = new double[columns.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = row.number(columns.get(i)).orElse(absent);
                if (!Double.isNaN(values[i]) && !quantities.get(i).allows(values[i])) {
                    throw row.error(Words.outOfRange(columns.get(i), values[i], quantities.get(i)));
                }
            }
            if (!rows.put(timeS, values)) {
                throw row.error("a row above has this time too, with other values; a product is for one site");
            }
            if (rows.size() > ProductSeries.MAX_EPOCHS) {
                throw row.error("over the limit of " + ProductSeries.MAX_EPOCHS + " rows");
            }
        }
    }

    private final OptionalDouble wavelengthNm;
    private final Group coefficients =
            new Group(VALUES.subList(0, 3), List.of(Quantity.A1, Quantity.A2, Quantity.A3), Double.NaN);
    private final Group gradients = new Group(VALUES.subList(3, 8), Collections.nCopies(5, Quantity.GRADIENT_MM), 0);

    private ProductTable(OptionalDouble wavelengthNm) {
        this.wavelengthNm = wavelengthNm;
    }

    static List<ProductSeries> read(Path file, OptionalDouble wavelengthNm) {
        String name = file.toString();
        var product = new ProductTable(wavelengthNm);
        List<String> known = Stream.concat(Stream.of("time", "wavelength_nm"), VALUES.stream())
                .toList();
        try (BufferedReader text = UserFile.text(name);
                var table = new TableReader(name, text, known)) {
            table.require(List.of("time"));
            table.forEachRow(product::addRow);
        } catch (IOException e) {
            throw BadInputException.unreadable(name, e);
        }
        List<ProductSeries> series = Stream.of(
                        product.coefficients
                                .rows
                                .build()
                                .map(rows -> new ProductSeries(ProductSeries.Kind.PMF, file, rows, null)),
                        product.gradients
                                .rows
                                .build()
                                .map(rows -> new ProductSeries(ProductSeries.Kind.GRADIENTS, file, rows, null)))
                .flatMap(Optional::stream)
                .toList();
        return LineReader.read(name, lines -> requireComplete(series, lines));
    }

    private static List<ProductSeries> requireComplete(List<ProductSeries> series, LineReader lines)
            throws IOException {
        var last = new TruncationCheck();
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (HAS_DATE.matcher(line.text()).find()) {
                last.check(line);
            }
        }
        if (series.isEmpty()) {
            throw lines.error("no row gives any of " + String.join(", ", VALUES));
        }
        return series;
    }

    private void addRow(Row row) {
        if (row.isShort()) {
            throw row.error("the row is cut short: it has fewer cells than the header");
        }
        Instant time = row.time("time").orElseThrow(() -> row.error("time is missing"));
        coefficients.addRow(row, time.toEpochMilli() / 1000.0);
        gradients.addRow(row, time.toEpochMilli() / 1000.0);
        OptionalDouble tracedNm = row.number("wavelength_nm");
        if (wavelengthNm.isEmpty()) {
            if (coefficients.rows.size() > 0 || tracedNm.isPresent()) {
                throw row.error("this product is optical, and the telescope is radio");
            }
        } else if (Math.abs(tracedNm.orElse(wavelengthNm.getAsDouble()) - wavelengthNm.getAsDouble())
                > WAVELENGTH_TOLERANCE_NM) {
            throw row.error("the product is for " + Words.number(tracedNm.getAsDouble()) + " nm, not for "
                    + Words.number(wavelengthNm.getAsDouble()));
        }
    }
}
