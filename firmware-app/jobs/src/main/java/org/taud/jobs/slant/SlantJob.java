package org.taud.jobs.slant;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.taud.formats.Words;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.config.OpticalModel;
import org.taud.service.telescope.Slant;

/** Checks the inputs of one slant, chooses its troposphere model and computes it. */
public final class SlantJob {
    static final List<String> REQUIRED_COLUMNS =
            List.of("latitude_deg", "height_m", "pressure_hpa", "temperature_c", "humidity_pct", "elevation_deg");
    private static final List<String> COEFFICIENTS = List.of("a1", "a2", "a3");
    private static final List<String> GRADIENTS = List.of("gn_mm", "ge_mm", "gnn_mm", "gne_mm", "gee_mm");
    static final List<String> COLUMNS = Stream.of(
                    REQUIRED_COLUMNS,
                    List.of("time", "longitude_deg", "wavelength_nm", "azimuth_deg", "refracted"),
                    COEFFICIENTS,
                    GRADIENTS)
            .flatMap(List::stream)
            .toList();

    /** The troposphere with the given weather set, and the slant through it. */
    public record Result(Troposphere troposphere, Slant slant) {}

    private final SlantInputs inputs;
    private final OpticalModel model;

    /** The optical model is used only if the inputs have a wavelength. */
    public SlantJob(SlantInputs inputs, OpticalModel model) {
        this.inputs = inputs;
        this.model = model;
    }

    public Result solve() {
        var site = new Site(
                required("latitude_deg", Quantity.LATITUDE_DEG),
                optional("longitude_deg", Quantity.LONGITUDE_DEG).orElse(0), // No model here depends on it.
                required("height_m", Quantity.HEIGHT_M));
        OptionalDouble wavelengthNm = optional("wavelength_nm", Quantity.WAVELENGTH_NM);
        Troposphere troposphere = wavelengthNm.isPresent() ? optical(site, wavelengthNm.getAsDouble()) : radio(site);
        Optional<Instant> time = inputs.time();
        if (time.isEmpty() && wavelengthNm.isEmpty()) {
            throw inputs.missing("time", ": without a wavelength this is radio, whose mapping needs the season");
        }
        troposphere.setWeather(
                time.orElse(Instant.EPOCH).toEpochMilli(),
                required("pressure_hpa", Quantity.PRESSURE_HPA),
                required("temperature_c", Quantity.TEMPERATURE_C),
                required("humidity_pct", Quantity.HUMIDITY_PCT));
        double[] mm = GRADIENTS.stream()
                .mapToDouble(name -> optional(name, Quantity.GRADIENT_MM).orElse(0))
                .toArray();
        troposphere.gradients().set(mm[0], mm[1], mm[2], mm[3], mm[4]);

        OptionalDouble azimuthDeg = optional("azimuth_deg", Quantity.AZIMUTH_DEG);
        if (azimuthDeg.isEmpty() && Arrays.stream(mm).anyMatch(gradient -> gradient != 0)) {
            throw inputs.missing("azimuth_deg", ": gradients depend on it");
        }
        double elevationDeg = required("elevation_deg", Quantity.ELEVATION_DEG);
        String refusal = Slant.refusal(azimuthDeg.orElse(0), elevationDeg, inputs.refracted());
        if (refusal != null) {
            throw inputs.error(refusal);
        }
        return new Result(
                troposphere, new Slant().solve(troposphere, azimuthDeg.orElse(0), elevationDeg, inputs.refracted()));
    }

    private Troposphere optical(Site site, double wavelengthNm) {
        OpticalTroposphere optical = model.at(site, wavelengthNm);
        if (hasCoefficients()) {
            if (model == OpticalModel.MARINI_MURRAY) {
                throw inputs.error("a1, a2 and a3 cannot go with Marini-Murray, which has a mapping of its own");
            }
            optical.useCoefficients(
                    required("a1", Quantity.A1), required("a2", Quantity.A2), required("a3", Quantity.A3));
        }
        return optical;
    }

    private Troposphere radio(Site site) {
        if (hasCoefficients()) {
            throw inputs.missing("wavelength_nm", ": a1, a2 and a3 are optical coefficients");
        }
        if (model == OpticalModel.MARINI_MURRAY) {
            throw inputs.missing("wavelength_nm", ": Marini-Murray is an optical model");
        }
        return new RadioTroposphere(site);
    }

    private boolean hasCoefficients() {
        return COEFFICIENTS.stream().anyMatch(name -> inputs.number(name).isPresent());
    }

    private double required(String name, Quantity quantity) {
        return optional(name, quantity).orElseThrow(() -> inputs.missing(name, ""));
    }

    private OptionalDouble optional(String name, Quantity quantity) {
        OptionalDouble value = inputs.number(name);
        if (value.isPresent() && !quantity.allows(value.getAsDouble())) {
            throw inputs.error(Words.outOfRange(inputs.label(name), value.getAsDouble(), quantity));
        }
        return value;
    }
}
