package org.taud.service.telescope;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;
import org.taud.formats.product.Products;
import org.taud.models.Quantity;
import org.taud.models.troposphere.ContinuedFraction;
import org.taud.models.troposphere.Gradients;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.config.Config;
import org.taud.service.folder.ProductFolder;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.Verdict;
import org.taud.service.weather.Conditions;

/** The troposphere above one telescope, from the weather and the products. It publishes {@code troposphere}. */
final class Sky {
    static final int METRE_DECIMALS = 9;

    final Troposphere model;
    final Verdict verdict = new Verdict();

    private final Conditions conditions;
    private final Verdict date;
    private final @Nullable ProductFolder folder;
    private final boolean usesWetDelay;
    private final String lapsed;
    private final LiveTopic topic;
    private Products products;
    private boolean wetIsProducts;
    private boolean hasPublished;

    Sky(Config.Telescope config, Conditions conditions, Verdict date, @Nullable ProductFolder folder, LiveTopic topic) {
        this.conditions = conditions;
        this.date = date;
        this.folder = folder;
        this.topic = topic;
        model = config.laser()
                .<Troposphere>map(laser -> laser.model().at(config.site(), laser.wavelengthNm()))
                .orElseGet(() -> new RadioTroposphere(config.site()));
        products = folder == null ? new Products(List.of()) : folder.products();
        usesWetDelay = config.products().map(Config.Products::usesWetDelay).orElse(false);
        lapsed = "no product covers this time: falling back to "
                + (config.laser().isPresent() ? "FCULa" : "Niell");
        verdict.set(conditions.verdict);
    }

    /** Takes up new products without waiting for the next reading. */
    @SuppressWarnings("ReferenceEquality") // a new object marks a change
    void tick(Moment now) {
        if (folder != null && folder.products() != products) {
            products = folder.products();
            renew(now);
        }
    }

    void renew(Moment now) {
        if (hasPublished) {
            update(now);
        }
    }

    void update(Moment now) {
        double pressureHpa = conditions.pressureHpaAt(model.site().heightM());
        verdict.set(conditions.verdict);
        if (Quantity.PRESSURE_HPA.allows(pressureHpa)) {
            model.setWeather(now.unixMs(), pressureHpa, conditions.temperatureC.used, conditions.humidityPct.used);
            applyProducts(now);
        } else if (!verdict.isStale()) {
            verdict.stale("the pressure at this height is impossible");
        }
        JsonWriter json = verdict.write(topic.begin().time("time", conditions.unixMs))
                .time("valid_until", conditions.validUntilMs)
                .decimal("pressure_hpa", ifFresh(pressureHpa), 6)
                .decimal("height_m", model.site().heightM(), 4)
                .decimal("zenith_m", ifFresh(model.zenithM()), METRE_DECIMALS)
                .decimal("zhd_m", ifFresh(model.zhdM()), METRE_DECIMALS)
                .decimal("zwd_m", ifFresh(model.zwdM()), METRE_DECIMALS)
                .text("mapping", model.mapping().toString())
                .text("mapping_file", verdict.isStale() ? null : products.mappingFile())
                .text("gradients_file", verdict.isStale() ? null : products.gradientsFile());
        writeCoefficients(json);
        writeGradients(json, model.gradients());
        topic.publish();
        hasPublished = true;
    }

    private void applyProducts(Moment now) {
        products.apply(model, now.unixMs());
        wetIsProducts = usesWetDelay && !Double.isNaN(products.zwdM());
        if (wetIsProducts && model instanceof RadioTroposphere radio) {
            radio.useWetDelay(products.zwdM());
        }
        // Niell's functions go by the season.
        if (model instanceof RadioTroposphere || products.mappingFile() != null || products.gradientsFile() != null) {
            verdict.add(date);
        }
        verdict.suspectIf(products.mappingHasLapsed(), lapsed);
        verdict.suspectIf(products.gradientsHaveLapsed(), "no product covers this time: the gradients are 0");
    }

    private void writeCoefficients(JsonWriter json) {
        if (model instanceof OpticalTroposphere optical) {
            json.decimal("wavelength_nm", optical.wavelengthNm(), 6);
            writeFraction(json, optical.coefficients(), "a1", "a2", "a3");
        } else if (model instanceof RadioTroposphere radio) {
            writeFraction(json, radio.hydrostaticCoefficients(), "ah", "bh", "ch");
            writeFraction(json, radio.wetCoefficients(), "aw", "bw", "cw");
            json.decimal("mapping_height_m", radio.mappingHeightM(), 4)
                    .text("zwd_source", wetIsProducts ? "product" : "sensors")
                    .decimal("product_zhd_m", ifFresh(products.zhdM()), 6);
        }
    }

    private void writeFraction(JsonWriter json, ContinuedFraction fraction, String a, String b, String c) {
        json.decimal(a, ifFresh(fraction.a()), 14)
                .decimal(b, ifFresh(fraction.b()), 14)
                .decimal(c, ifFresh(fraction.c()), 14);
    }

    private void writeGradients(JsonWriter json, Gradients gradients) {
        json.decimal("gn_mm", ifFresh(gradients.gnMm()), 6)
                .decimal("ge_mm", ifFresh(gradients.geMm()), 6)
                .decimal("gnn_mm", ifFresh(gradients.gnnMm()), 6)
                .decimal("gne_mm", ifFresh(gradients.gneMm()), 6)
                .decimal("gee_mm", ifFresh(gradients.geeMm()), 6);
    }

    private double ifFresh(double value) {
        return verdict.isStale() ? Double.NaN : value;
    }
}
