package org.taud.jobs.slr;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.taud.formats.Words;
import org.taud.formats.product.Products;
import org.taud.models.Quantity;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.telescope.Slant;

/** Counts the rows that each warning applies to, so that it is reported once. */
final class WarningCounts {
    private final Map<String, Long> counts = new LinkedHashMap<>();

    void count(String warning) {
        counts.merge(warning, 1L, Long::sum);
    }

    /** Counts the warnings of one slant. Call it just after the products were applied for that slant. */
    void countFor(Troposphere troposphere, Products products, double elevationDeg) {
        if (!Quantity.ELEVATION_DEG.allows(elevationDeg)) {
            count("below 1 degree there is no troposphere, and so no flight time");
            return;
        }
        String caveat = Slant.extrapolation(troposphere.mapping(), elevationDeg);
        if (caveat != null) {
            count(caveat);
        }
        if (products.mappingHasLapsed()) {
            count("no product covers the time, so FCULa is used");
        }
        if (products.gradientsHaveLapsed()) {
            count("no product covers the time, so the gradients are 0");
        }
    }

    void forEach(String noun, Consumer<String> action) {
        counts.forEach((warning, count) -> action.accept(Words.count(count, noun) + ": " + warning));
    }
}
