package org.taud.service.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.taud.formats.BadInputException;
import org.taud.formats.product.ProductReader;
import org.taud.formats.product.ProductSeries;
import org.taud.formats.product.Products;
import org.taud.service.config.Config;

/** One telescope's {@code products_dir}. */
public final class ProductFolder {
    private static final int MAX_EPOCHS = 200_000;

    private final Config.Telescope telescope;
    private final Config.Products config;
    private final WatchedFolder<List<ProductSeries>> folder;
    private ProductReader reader;
    private int tables;
    private long epochs;
    private volatile Products products = new Products(List.of());

    ProductFolder(Config.Telescope telescope, Config.Products config, Consumer<String> report) {
        this.telescope = telescope;
        this.config = config;
        folder = new WatchedFolder<>(config.folder(), file -> !ProductReader.isFixedTable(file), this::read, report);
        reader = newReader();
    }

    /** The current products, which only one thread may use. It is a new object after each change. */
    public Products products() {
        return products;
    }

    /** Describes each file in one line, newest first. */
    public List<String> describe() {
        return folder.contents().stream()
                .map(version -> version.file().getFileName() + ": "
                        + version.content().stream()
                                .map(ProductSeries::toString)
                                .collect(Collectors.joining("; ")))
                .toList();
    }

    /** Reads new and changed files. Returns whether every file has been read. */
    boolean scan(long nowNs) {
        int tablesNow = WatchedFolder.fingerprint(config.tablesFolder(), ProductReader::isFixedTable);
        if (telescope.laser().isEmpty() && tablesNow != tables) {
            tables = tablesNow;
            reader = newReader();
            folder.readAllAgain();
        }
        if (folder.scan(nowNs)) {
            List<ProductSeries> all = folder.contents().stream()
                    .flatMap(version -> version.content().stream())
                    .toList();
            epochs = count(all);
            products = new Products(all);
        }
        return folder.isCaughtUp();
    }

    private List<ProductSeries> read(Path file) {
        List<ProductSeries> series = reader.read(file);
        if (epochs + count(series) > MAX_EPOCHS) {
            throw new BadInputException(file + ": the folder is over its limit of " + MAX_EPOCHS
                    + " epochs; remove old products, then touch this one");
        }
        epochs += count(series);
        return series;
    }

    private ProductReader newReader() {
        return new ProductReader(telescope.site(), telescope.wavelengthNm(), config.siteNames(), config.tablesFolder());
    }

    private static long count(List<ProductSeries> series) {
        return series.stream().mapToLong(ProductSeries::epochs).sum();
    }
}
