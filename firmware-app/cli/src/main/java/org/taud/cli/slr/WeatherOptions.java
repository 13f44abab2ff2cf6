package org.taud.cli.slr;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taud.jobs.slr.PredictionWeather;
import org.taud.service.config.OpticalModel;
import picocli.CommandLine.Option;

/** The options that give the troposphere of a prediction. */
final class WeatherOptions {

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

    PredictionWeather weather() {
        return new PredictionWeather(pressureHpa, temperatureC, humidityPct, wavelengthNm, model, products);
    }
}
