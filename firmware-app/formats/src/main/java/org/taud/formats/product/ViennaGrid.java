package org.taud.formats.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.TimeSeries;
import org.taud.formats.Words;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.Vienna;

/** Reads one epoch of a TU Wien grid. Every row is checked, but only the four nodes around the site are kept. */
final class ViennaGrid {
    private ViennaGrid() {}

    static boolean isHeader(Line line) {
        return key(line).equals("data_types");
    }

    static List<ProductSeries> read(Path file, LineReader lines, Site site, ViennaTables tables) throws IOException {
        var header = new HashMap<String, Line>();
        Line line = lines.first();
        for (; line != null && ViennaSites.isComment(line) && header.size() < 100; line = lines.next()) {
            header.put(key(line), line);
        }
        Line types = required(header, "Data_types", lines);
        ViennaLayout layout = layout(types);
        required(header, "Scale_factor", lines).number(2, "the scale factor", 1, 1);
        Line epoch = required(header, "Epoch", lines);
        double timeS = epoch.date(2, "the epoch").unixMs() / 1000.0
                + 3600 * epoch.number(5, "its hour", 0, 24)
                + 60 * epoch.number(6, "its minute", 0, 60)
                + epoch.number(7, "its second", 0, 60);
        Grid grid = Grid.of(required(header, "Range/resolution", lines), 2);
        Map<Grid.Corner, Line> corners = readCorners(line, lines, grid, layout, site);

        var mapping = new TimeSeries.Builder();
        var gradients = new TimeSeries.Builder();
        double[] values = blend(corners, layout::mapping);
        if (values.length > 0) {
            double[] delaysM = zenithDelaysM(corners, layout, grid, site, tables);
            mapping.put(timeS, values[0], values[1], site.heightM(), delaysM[0], delaysM[1]);
        }
        double[] gradientsMm = blend(corners, layout::gradientsMm);
        if (gradientsMm.length > 0) {
            gradients.put(timeS, gradientsMm);
        }
        return layout.series(file, mapping, gradients, tables, types);
    }

    private static Map<Grid.Corner, Line> readCorners(
            @Nullable Line first, LineReader lines, Grid grid, ViennaLayout layout, Site site) throws IOException {
        List<Grid.Corner> wanted = grid.cornersOf(site);
        var corners = new LinkedHashMap<Grid.Corner, Line>();
        var last = new TruncationCheck();
        int node = 0;
        for (Line line = first; line != null; line = lines.next(), node++) {
            int row = node / grid.columns();
            int column = node % grid.columns();
            ViennaLayout.requireRow(line, layout.gridFields);
            last.check(line);
            if (row == grid.rows()
                    || Math.abs(line.number(0, "the latitude") - grid.latitudeDeg(row)) > 0.06
                    || Math.abs(line.number(1, "the longitude") - grid.longitudeDeg(column)) > 0.06) {
                throw line.error("this is not the node that the header's grid has here: a row is missing or extra");
            }
            for (Grid.Corner corner : wanted) {
                if (corner.row() == row && corner.column() == column) {
                    corners.put(corner, line);
                }
            }
        }
        if (node < grid.rows() * grid.columns()) {
            throw lines.error("the file is cut short: " + node + " of " + grid.rows() * grid.columns() + " nodes");
        }
        return corners;
    }

    private static double[] blend(Map<Grid.Corner, Line> corners, Function<Line, double[]> values) {
        double[] sums = new double[values.apply(corners.values().iterator().next()).length];
        corners.forEach((corner, line) -> {
            double[] own = values.apply(line);
            Arrays.setAll(sums, i -> sums[i] + corner.weight() * own[i]);
        });
        return sums;
    }

    /**
     * The zenith delays at the site. The grid gives them at each node's own height, so they are NaN if the table of
     * those heights is missing.
     */
    private static double[] zenithDelaysM(
            Map<Grid.Corner, Line> corners, ViennaLayout layout, Grid grid, Site site, ViennaTables tables) {
        Map<Grid.Corner, Double> heightsM = tables.heightsM(grid);
        double[] sums = new double[2];
        corners.forEach((corner, line) -> {
            double[] own = layout.mapping(line);
            double heightM = heightsM.getOrDefault(corner, Double.NaN);
            sums[0] +=
                    corner.weight() * Vienna.hydrostaticAtSiteM(site, grid.latitudeDeg(corner.row()), heightM, own[2]);
            sums[1] += corner.weight() * Vienna.wetAtSiteM(site, heightM, own[3]);
        });
        return Quantity.ZWD_M.allows(sums[1]) ? sums : new double[] {Double.NaN, Double.NaN};
    }

    private static ViennaLayout layout(Line types) {
        String name = types.field(2, "the product's name");
        return Arrays.stream(ViennaLayout.values())
                .filter(layout -> layout.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> types.error("the grid is " + Words.quote(name) + ": expected VMF1, VMF3, V3GR or GRAD"));
    }

    private static Line required(Map<String, Line> header, String name, LineReader lines) {
        Line line = header.get(name.toLowerCase(Locale.ROOT));
        if (line == null) {
            throw lines.error("the grid's header lacks the line ! " + name);
        }
        return line;
    }

    /** The key of a header line: "epoch" for "! Epoch: 2018 11 19 18 00 0.0". */
    private static String key(Line line) {
        return line.type().equals("!") && line.size() > 1
                ? line.field(1, "").toLowerCase(Locale.ROOT).replace(":", "")
                : "";
    }
}
