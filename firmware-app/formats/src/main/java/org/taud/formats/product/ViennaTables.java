package org.taud.formats.product;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.Vmf1;
import org.taud.models.troposphere.Vmf3;

/**
 * Reads TU Wien's fixed tables from the user's folder: VMF3's b and c, and the heights of the grids. Each table is read
 * once.
 */
final class ViennaTables {
    static final Pattern FILE_NAMES = Pattern.compile("[ab]nm_[bc][hw]\\.txt|orography_ell.*|LICENSE(\\.txt)?");

    private final Site site;
    private final Path folder;
    private final Map<Grid, Map<Grid.Corner, Double>> heightsM = new HashMap<>();
    private @Nullable Vmf3 vmf3;

    ViennaTables(Site site, Path folder) {
        this.site = site;
        this.folder = folder;
    }

    Vmf1 vmf1() {
        return new Vmf1(site);
    }

    /** The VMF3 function for the site. If its tables cannot be read, the error names the given line of the product. */
    Vmf3 vmf3(Line productLine) {
        if (vmf3 == null) {
            try {
                vmf3 = new Vmf3(site, harmonics("bh"), harmonics("ch"), harmonics("bw"), harmonics("cw"));
            } catch (BadInputException e) {
                throw productLine.error("VMF3 needs TU Wien's eight tables of b and c, in the folder that "
                        + "vmf_tables_dir names: " + e.getMessage());
            }
        }
        return vmf3;
    }

    /**
     * The heights of the nodes around the site. The map is empty if the folder has no table of heights for this grid.
     */
    Map<Grid.Corner, Double> heightsM(Grid grid) {
        boolean isVmf1 = grid.latitudeStepDeg() != grid.longitudeStepDeg();
        String step = Words.number(grid.latitudeStepDeg());
        Path file = folder.resolve(isVmf1 ? "orography_ell" : "orography_ell_" + step + "x" + step);
        if (!Files.isRegularFile(file)) {
            return Map.of();
        }
        return heightsM.computeIfAbsent(grid, key -> {
            // VMF1's file begins with six numbers of header, and repeats 0° as 360°.
            int skipped = isVmf1 ? 6 : 0;
            int columns = grid.columns() + (isVmf1 ? 1 : 0);
            double[] all = numbers(file, skipped + grid.rows() * columns);
            return grid.cornersOf(site).stream()
                    .collect(Collectors.toMap(
                            corner -> corner, corner -> all[skipped + corner.row() * columns + corner.column()]));
        });
    }

    private Vmf3.Harmonics harmonics(String coefficient) {
        double[] anm = numbers(folder.resolve("anm_" + coefficient + ".txt"), Vmf3.ROWS * Vmf3.COLUMNS);
        double[] bnm = numbers(folder.resolve("bnm_" + coefficient + ".txt"), Vmf3.ROWS * Vmf3.COLUMNS);
        return new Vmf3.Harmonics() {
            @Override
            public double anm(int row, int column) {
                return anm[row * Vmf3.COLUMNS + column];
            }

            @Override
            public double bnm(int row, int column) {
                return bnm[row * Vmf3.COLUMNS + column];
            }
        };
    }

    private static double[] numbers(Path file, int expected) {
        return LineReader.read(file.toString(), lines -> {
            double[] numbers = new double[expected];
            int count = 0;
            for (Line line = lines.next(); line != null; line = lines.next()) {
                for (int i = 0; i < line.size(); i++, count++) {
                    if (count == expected) {
                        throw line.error("more than the " + expected + " numbers expected");
                    }
                    numbers[count] = line.number(i, "a value");
                }
            }
            if (count < expected) {
                throw lines.error("the file is cut short: " + count + " of " + expected + " numbers");
            }
            return numbers;
        });
    }
}
