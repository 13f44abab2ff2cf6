package org.taud.jobs.slr;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.formats.product.Products;
import org.taud.jobs.Reporter;
import org.taud.jobs.UsageException;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.service.config.OpticalModel;

/**
 * The troposphere of a prediction. Without weather and products the prediction is for a vacuum. Otherwise all three
 * values of the weather are needed.
 *
 * @param wavelengthNm in the air, or null for 532 nm
 * @param products files or folders
 */
public record PredictionWeather(
        @Nullable Double pressureHpa,
        @Nullable Double temperatureC,
        @Nullable Double humidityPct,
        @Nullable Double wavelengthNm,
        OpticalModel model,
        List<String> products) {
    private static final double DEFAULT_WAVELENGTH_NM = 532;

    /** Returns the model with its weather set, or nothing for a vacuum. */
    Optional<OpticalTroposphere> troposphere(Site site, Reporter reporter) {
        if (model == OpticalModel.MARINI_MURRAY && !products.isEmpty()) {
            throw new UsageException("--products cannot go with Marini-Murray");
        }
        if (pressureHpa == null && temperatureC == null && humidityPct == null && products.isEmpty()) {
            reporter.report(
                    "flight times are those in vacuum; for the troposphere give --pressure, --temperature and --humidity");
            return Optional.empty();
        }
        OpticalTroposphere troposphere = model.at(
                site,
                value(
                        "--wavelength",
                        wavelengthNm == null ? DEFAULT_WAVELENGTH_NM : wavelengthNm,
                        Quantity.WAVELENGTH_NM));
        troposphere.setWeather(
                0,
                value("--pressure", pressureHpa, Quantity.PRESSURE_HPA),
                value("--temperature", temperatureC, Quantity.TEMPERATURE_C),
                value("--humidity", humidityPct, Quantity.HUMIDITY_PCT));
        if (wavelengthNm == null) {
            reporter.report("the wavelength is taken as 532 nm; give another with --wavelength");
        }
        return Optional.of(troposphere);
    }

    Products readProducts(OpticalTroposphere troposphere, Reporter reporter) {
        return InputFiles.products(products, troposphere.site(), troposphere.wavelengthNm(), reporter);
    }

    private static double value(String flag, @Nullable Double value, Quantity quantity) {
        if (value == null) {
            throw new UsageException(flag + " is missing: the troposphere needs all of the weather");
        }
        if (!quantity.allows(value)) {
            throw new BadInputException(Words.outOfRange(flag, value, quantity));
        }
        return value;
    }
}
