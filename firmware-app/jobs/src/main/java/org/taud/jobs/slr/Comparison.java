package org.taud.jobs.slr;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taud.formats.ilrs.CrdPass;
import org.taud.formats.product.Products;
import org.taud.models.internal.ranging.ModelComparison;
import org.taud.models.internal.ranging.RangeResidual;
import org.taud.models.internal.ranging.TroposphereVariant;
import org.taud.models.troposphere.OpticalTroposphere;

/** Feeds residuals to a {@link ModelComparison}, under each troposphere model that there are data for. */
public final class Comparison implements Consumer<Residual> {
    private final boolean withProducts;
    private final List<TroposphereVariant> variants;
    private final ModelComparison models = new ModelComparison();
    private @Nullable CrdPass pass;

    /** With products, only the ranges that a product covers count, so that every model sees the same ones. */
    public Comparison(boolean withProducts) {
        this.withProducts = withProducts;
        variants = Arrays.stream(TroposphereVariant.values())
                .filter(variant -> withProducts || !variant.needsProducts())
                .toList();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A pass is one object.
    public void accept(Residual residual) {
        Products products = residual.colour().products();
        boolean isCovered = products.mappingFile() != null || products.gradientsFile() != null;
        RangeResidual range = residual.range();
        if (Double.isNaN(range.troposphereM()) || (withProducts && !isCovered)) {
            return;
        }
        if (residual.pass() != pass) {
            models.endPass();
            pass = residual.pass();
        }
        OpticalTroposphere used = residual.colour().troposphere();
        Consumer<OpticalTroposphere> applyProducts =
                model -> products.apply(model, residual.firing().unixMs());
        for (TroposphereVariant variant : variants) {
            double slantM = variant.slantM(used.site(), used.wavelengthNm(), residual.weather(), applyProducts, range);
            models.add(residual.pass().station(), variant, range, slantM);
        }
    }

    List<TroposphereVariant> variants() {
        return variants;
    }

    ModelComparison models() {
        return models;
    }
}
