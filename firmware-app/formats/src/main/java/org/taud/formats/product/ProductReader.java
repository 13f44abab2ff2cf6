package org.taud.formats.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;
import org.taud.models.geodesy.Site;

/** Reads product files of any kind for one telescope. The kind is detected from the content. */
public final class ProductReader {
    private static final int MAX_HEADER_LINES = 1000;
    private static final Pattern TIME_COLUMN = Pattern.compile("(?i)(?<![a-z])time(?![a-z])");

    private enum Format {
        TABLE,
        GRID,
        SITE_WISE
    }

    private final Site site;
    private final OptionalDouble wavelengthNm;
    private final List<String> siteNames;
    private final ViennaTables tables;

    /**
     * Creates a reader. An empty wavelength means a radio telescope.
     *
     * @param siteNames the names that a site-wise file may use for the telescope, in order of preference
     * @param tablesFolder the folder with VMF3's tables of b and c, and the heights of the grids
     */
    public ProductReader(Site site, OptionalDouble wavelengthNm, List<String> siteNames, Path tablesFolder) {
        this.site = site;
        this.wavelengthNm = wavelengthNm;
        this.siteNames = siteNames;
        tables = new ViennaTables(site, tablesFolder);
    }

    /** Whether this is one of TU Wien's fixed tables or their licence, which may be in the folder of the products. */
    public static boolean isFixedTable(Path file) {
        return ViennaTables.FILE_NAMES
                .matcher(String.valueOf(file.getFileName()))
                .matches();
    }

    /** Reads a file. A fault is thrown as a {@link BadInputException} that names the line. */
    public List<ProductSeries> read(Path file) {
        Format format = LineReader.read(file.toString(), lines -> recognise(file, lines));
        return switch (format) {
            case TABLE -> ProductTable.read(file, wavelengthNm);
            case GRID -> LineReader.read(file.toString(), lines -> ViennaGrid.read(file, lines, site, tables));
            case SITE_WISE ->
                LineReader.read(file.toString(), lines -> ViennaSites.read(file, lines, siteNames, tables));
        };
    }

    private Format recognise(Path file, LineReader lines) throws IOException {
        Line first = lines.first();
        if (file.toString().toLowerCase(Locale.ROOT).matches(".*vmf3o[^/]*")) {
            throw first.error("VMF3o, the optical Vienna function, is not supported");
        }
        for (Line line = first; line != null && line.lineNumber() <= MAX_HEADER_LINES; line = lines.next()) {
            boolean isGrid = ViennaGrid.isHeader(line);
            if (isGrid || ViennaSites.isRow(line)) {
                if (wavelengthNm.isPresent()) {
                    throw line.error("TU Wien's products are for radio, and this telescope is optical");
                }
                return isGrid ? Format.GRID : Format.SITE_WISE;
            }
            if (!ViennaSites.isComment(line) && TIME_COLUMN.matcher(line.text()).find()) {
                return Format.TABLE;
            }
        }
        throw first.error("not a product: expected a file from TU Wien, or a table with the columns "
                + "time and any of " + String.join(", ", ProductTable.VALUES) + "; found " + Words.quote(first.text()));
    }
}
