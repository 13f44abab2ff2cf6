package org.taud.service.telescope;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taud.formats.product.Products;
import org.taud.models.Quantity;
import org.taud.models.troposphere.ContinuedFraction;
import org.taud.models.troposphere.Gradients;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.config.Config;
import org.taud.service.folder.ProductFolder;
import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.TroposphereMessage.WetDelaySource;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.LiveTopic;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;
import org.taud.service.weather.Conditions;

/** The troposphere above one telescope, from the weather and the products. It publishes {@code troposphere}. */
final class LocalTroposphere {
    final Troposphere model;
    final QualityFlag quality = new QualityFlag();

    private final Conditions conditions;
    private final QualityFlag date;
    private final @Nullable ProductFolder folder;
    private final boolean usesWetDelay;
    private final String fallbackReason;
    private final LiveTopic<TroposphereMessage> topic;
    private Products products;
    private boolean isWetDelayFromProduct;
    private boolean hasPublished;

    LocalTroposphere(
            Config.Telescope config,
            Conditions conditions,
            QualityFlag date,
            @Nullable ProductFolder folder,
            LiveTopic<TroposphereMessage> topic) {
        this.conditions = conditions;
        this.date = date;
        this.folder = folder;
        this.topic = topic;
        model = config.laser()
                .<Troposphere>map(laser -> laser.model().at(config.site(), laser.wavelengthNm()))
                .orElseGet(() -> new RadioTroposphere(config.site()));
        products = folder == null ? new Products(List.of()) : folder.products();
        usesWetDelay = config.products().map(Config.Products::usesWetDelay).orElse(false);
        fallbackReason = "no product covers this time: falling back to "
                + (config.laser().isPresent() ? "FCULa" : "Niell");
        quality.set(conditions.quality);
    }

    /** Applies new products without waiting for the next reading. */
    @SuppressWarnings("ReferenceEquality") // a new object marks a change
    void tick(Moment now) {
        if (folder != null && folder.products() != products) {
            products = folder.products();
            republish(now);
        }
    }

    void republish(Moment now) {
        if (hasPublished) {
            update(now);
        }
    }

    void update(Moment now) {
        double pressureHpa = conditions.pressureHpaAt(model.site().heightM());
        quality.set(conditions.quality);
        if (Quantity.PRESSURE_HPA.allows(pressureHpa)) {
            model.setWeather(now.unixMs(), pressureHpa, conditions.temperatureC.used, conditions.humidityPct.used);
            applyProducts(now);
        } else if (!quality.isStale()) {
            quality.stale("the pressure at this height is impossible");
        }
        PayloadWriter<TroposphereMessage> out = quality.write(topic.begin(), conditions.unixMs, conditions.validUntilMs)
                .put(TroposphereMessage.PRESSURE_HPA, ifFresh(pressureHpa))
                .put(TroposphereMessage.HEIGHT_M, model.site().heightM())
                .put(TroposphereMessage.ZENITH_M, ifFresh(model.zenithM()))
                .put(TroposphereMessage.ZHD_M, ifFresh(model.zhdM()))
                .put(TroposphereMessage.ZWD_M, ifFresh(model.zwdM()))
                .put(TroposphereMessage.MAPPING, model.mapping())
                .put(TroposphereMessage.MAPPING_FILE, quality.isStale() ? null : products.mappingFile())
                .put(TroposphereMessage.GRADIENTS_FILE, quality.isStale() ? null : products.gradientsFile());
        writeCoefficients(out);
        writeGradients(out, model.gradients());
        topic.publish();
        hasPublished = true;
    }

    private void applyProducts(Moment now) {
        products.apply(model, now.unixMs());
        isWetDelayFromProduct = usesWetDelay && !Double.isNaN(products.zwdM());
        if (isWetDelayFromProduct && model instanceof RadioTroposphere radio) {
            radio.useWetDelay(products.zwdM());
        }
        // Niell's functions depend on the season.
        if (model instanceof RadioTroposphere || products.mappingFile() != null || products.gradientsFile() != null) {
            quality.add(date);
        }
        quality.suspectIf(products.mappingHasLapsed(), fallbackReason);
        quality.suspectIf(products.gradientsHaveLapsed(), "no product covers this time: the gradients are 0");
    }

    private void writeCoefficients(PayloadWriter<TroposphereMessage> out) {
        if (model instanceof OpticalTroposphere optical) {
            ContinuedFraction total = optical.coefficients();
            out.put(TroposphereMessage.WAVELENGTH_NM, optical.wavelengthNm())
                    .put(TroposphereMessage.A1, ifFresh(total.a()))
                    .put(TroposphereMessage.A2, ifFresh(total.b()))
                    .put(TroposphereMessage.A3, ifFresh(total.c()));
        } else if (model instanceof RadioTroposphere radio) {
            ContinuedFraction hydrostatic = radio.hydrostaticCoefficients();
            ContinuedFraction wet = radio.wetCoefficients();
            out.put(TroposphereMessage.AH, ifFresh(hydrostatic.a()))
                    .put(TroposphereMessage.BH, ifFresh(hydrostatic.b()))
                    .put(TroposphereMessage.CH, ifFresh(hydrostatic.c()))
                    .put(TroposphereMessage.AW, ifFresh(wet.a()))
                    .put(TroposphereMessage.BW, ifFresh(wet.b()))
                    .put(TroposphereMessage.CW, ifFresh(wet.c()))
                    .put(TroposphereMessage.MAPPING_HEIGHT_M, radio.mappingHeightM())
                    .put(
                            TroposphereMessage.ZWD_SOURCE,
                            isWetDelayFromProduct ? WetDelaySource.PRODUCT : WetDelaySource.SENSORS)
                    .put(TroposphereMessage.PRODUCT_ZHD_M, ifFresh(products.zhdM()));
        }
    }

    private void writeGradients(PayloadWriter<TroposphereMessage> out, Gradients gradients) {
        out.put(TroposphereMessage.GN_MM, ifFresh(gradients.gnMm()))
                .put(TroposphereMessage.GE_MM, ifFresh(gradients.geMm()))
                .put(TroposphereMessage.GNN_MM, ifFresh(gradients.gnnMm()))
                .put(TroposphereMessage.GNE_MM, ifFresh(gradients.gneMm()))
                .put(TroposphereMessage.GEE_MM, ifFresh(gradients.geeMm()));
    }

    private double ifFresh(double value) {
        return quality.isStale() ? Double.NaN : value;
    }
}
