package org.taud.formats.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.TimeSeries;
import org.taud.formats.Words;
import org.taud.models.time.Utc;

/** Reads TU Wien's site-wise files. Their coefficients apply at the site itself, and need no height correction. */
final class ViennaSites {
    private static final int MAX_NAMES_KEPT = 5000;

    private ViennaSites() {}

    static boolean isComment(Line line) {
        return line.type().startsWith("#") || line.type().startsWith("!");
    }

    static boolean isRow(Line line) {
        double mjd = line.numberOrNaN(1);
        return !isComment(line)
                && line.size() >= 3
                && mjd > 40_000
                && mjd < 100_000
                && Math.abs(line.numberOrNaN(2)) < 20;
    }

    static List<ProductSeries> read(Path file, LineReader lines, List<String> siteNames, ViennaTables tables)
            throws IOException {
        List<String> wanted =
                siteNames.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList();
        var rowsByName = new HashMap<String, List<Line>>();
        var others = new TreeSet<String>();
        var last = new TruncationCheck();
        Line first = lines.first();
        while (!isRow(first)) {
            first = lines.first();
        }
        ViennaLayout layout = layout(file, first);
        for (Line line = first; line != null; line = lines.next()) {
            if (isComment(line)) {
                continue;
            }
            ViennaLayout.requireRow(line, layout.siteWiseFields);
            last.check(line);
            if (wanted.contains(line.type())) {
                List<Line> rows = rowsByName.computeIfAbsent(line.type(), name -> new ArrayList<>());
                rows.add(line);
                if (rows.size() > ProductSeries.MAX_EPOCHS) {
                    throw line.error("over the limit of " + ProductSeries.MAX_EPOCHS + " rows for one site");
                }
            } else if (others.size() < MAX_NAMES_KEPT) {
                others.add(line.type().toLowerCase(Locale.ROOT));
            }
        }
        String name = wanted.stream()
                .filter(rowsByName::containsKey)
                .findFirst()
                .orElseThrow(() -> lines.error(noSuchSite(wanted, others)));
        return series(file, layout, Objects.requireNonNull(rowsByName.get(name)), tables);
    }

    private static List<ProductSeries> series(Path file, ViennaLayout layout, List<Line> rows, ViennaTables tables) {
        var mapping = new TimeSeries.Builder();
        var gradients = new TimeSeries.Builder();
        for (Line row : rows) {
            double timeS = Math.rint((row.number(1, "the MJD", 40_000, 100_000) - Utc.UNIX_EPOCH_MJD) * Utc.S_PER_DAY);
            double[] values = layout.mapping(row);
            double[] gradientsMm = layout.gradientsMm(row);
            if ((values.length > 0 && !mapping.put(timeS, values[0], values[1], 0, values[2], values[3]))
                    || (gradientsMm.length > 0 && !gradients.put(timeS, gradientsMm))) {
                throw row.error("a row above has this site and time too, with other values");
            }
        }
        return layout.series(file, mapping, gradients, tables, rows.get(0));
    }

    /** Detects the layout from the extension, such as {@code .vmf3_r}, or else from the number of fields. */
    private static ViennaLayout layout(Path file, Line first) {
        String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
        return Stream.concat(
                        Arrays.stream(ViennaLayout.values()).filter(layout -> name.contains("." + layout + "_")),
                        Arrays.stream(ViennaLayout.values()).filter(layout -> layout.siteWiseFields == first.size()))
                .findFirst()
                .orElseThrow(() -> first.error("the row has " + first.size()
                        + " fields: expected 11 for VMF1, 9 for VMF3, 13 for V3GR or 6 for GRAD"));
    }

    private static String noSuchSite(List<String> wanted, Set<String> others) {
        String near =
                Words.nearest(wanted.get(0), others).orElse(others.iterator().next());
        return "the file has no site " + String.join(" or ", wanted) + "; set product_site to one of its "
                + others.size() + ", such as " + Words.quote(near.toUpperCase(Locale.ROOT));
    }
}
