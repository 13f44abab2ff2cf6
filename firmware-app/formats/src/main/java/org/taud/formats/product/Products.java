package org.taud.formats.product;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taud.models.troposphere.ContinuedFraction;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.troposphere.Troposphere;

/** Applies the products' values for a time to a troposphere model. It allocates nothing, and is not thread-safe. */
public final class Products {
    private final List<ProductSeries> newestFirst;
    private final Lookup mapping = new Lookup();
    private final Lookup gradients = new Lookup();
    private final boolean hasMapping;
    private final boolean hasGradients;

    private double zhdM = Double.NaN;
    private double zwdM = Double.NaN;

    /** Where files overlap, the first listed wins. */
    public Products(List<ProductSeries> newestFirst) {
        this.newestFirst = List.copyOf(newestFirst);
        hasMapping = newestFirst.stream().anyMatch(series -> series.kind != ProductSeries.Kind.GRADIENTS);
        hasGradients = newestFirst.stream().anyMatch(series -> series.kind == ProductSeries.Kind.GRADIENTS);
    }

    /** Call this after the weather is set. Whatever no product covers is reset to the model's default. */
    public void apply(Troposphere model, long unixMs) {
        double timeS = unixMs / 1000.0;
        model.useOwnMapping();

        zhdM = Double.NaN;
        zwdM = Double.NaN;
        if (model instanceof OpticalTroposphere optical && mapping.find(newestFirst, ProductSeries.Kind.PMF, timeS)) {
            ContinuedFraction own = optical.coefficients();
            optical.useCoefficients(coefficient(0, own.a()), coefficient(1, own.b()), coefficient(2, own.c()));
        } else if (model instanceof RadioTroposphere radio
                && (mapping.find(newestFirst, ProductSeries.Kind.VMF3, timeS)
                        || mapping.find(newestFirst, ProductSeries.Kind.VMF1, timeS))) {
            radio.useCoefficients(mapping.function(), unixMs, mapping.at(0), mapping.at(1), mapping.at(2));
            zhdM = mapping.at(3);
            zwdM = mapping.at(4);
        }
        if (gradients.find(newestFirst, ProductSeries.Kind.GRADIENTS, timeS)) {
            model.gradients().set(gradients.at(0), gradients.at(1), gradients.at(2), gradients.at(3), gradients.at(4));
        } else {
            model.gradients().set(0, 0, 0, 0, 0);
        }
    }

    // The methods below describe the last call of apply.

    public @Nullable String mappingFile() {
        return mapping.file();
    }

    public @Nullable String gradientsFile() {
        return gradients.file();
    }

    /** Whether there are products with mapping coefficients, but none covers the time. */
    public boolean mappingHasLapsed() {
        return hasMapping && mapping.file() == null;
    }

    public boolean gradientsHaveLapsed() {
        return hasGradients && gradients.file() == null;
    }

    /** The weather model's radio zenith delays, or NaN. */
    public double zhdM() {
        return zhdM;
    }

    public double zwdM() {
        return zwdM;
    }

    private double coefficient(int column, double own) {
        double given = mapping.at(column);

        return Double.isNaN(given) ? own : given;
    }
}
