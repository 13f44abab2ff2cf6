package org.taud.cli.slr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.formats.product.Products;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.service.config.OpticalModel;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The troposphere of a prediction, from flags. */
final class WeatherOptions {
    private static final double DEFAULT_WAVELENGTH_NM = 532;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = {"--pressure", "--pressure-hpa"},
            paramLabel = "HPA",
            description = "At the telescope.")
    private @Nullable Double pressureHpa;

    @Option(
            names = {"--temperature", "--temperature-c"},
            paramLabel = "C",
            description = "Of the air.")
    private @Nullable Double temperatureC;

    @Option(
            names = {"--humidity", "--humidity-pct"},
            paramLabel = "PCT",
            description = "Relative.")
    private @Nullable Double humidityPct;

    @Option(
            names = {"--wavelength", "--wavelength-nm"},
            paramLabel = "NM",
            description = "In the air. Default: 532.")
    private @Nullable Double wavelengthNm;

    @Option(names = "--model", paramLabel = "MODEL", description = "mendes-pavlis, the default, or marini-murray.")
    private OpticalModel model = OpticalModel.MENDES_PAVLIS;

    @Option(names = "--products", paramLabel = "PATH", description = "A product file, or a folder of them.")
    private List<String> products = new ArrayList<>();

    /** With its weather set. Empty if none was given. */
    Optional<OpticalTroposphere> troposphere(Site site, Console console) {
        if (model == OpticalModel.MARINI_MURRAY && !products.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--products cannot go with Marini-Murray");
        }
        if (pressureHpa == null && temperatureC == null && humidityPct == null && products.isEmpty()) {
            console.tell(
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
            console.tell("the wavelength is taken as 532 nm; give another with --wavelength");
        }
        return Optional.of(troposphere);
    }

    Products products(OpticalTroposphere troposphere, Console console) {
        return Inputs.products(products, troposphere.site(), troposphere.wavelengthNm(), console);
    }

    private double value(String flag, @Nullable Double value, Quantity quantity) {
        if (value == null) {
            throw new ParameterException(
                    spec.commandLine(), flag + " is missing: the troposphere needs all of the weather");
        }
        if (!quantity.allows(value)) {
            throw new BadInputException(Words.outOfRange(flag, value, quantity));
        }
        return value;
    }
}
