package org.taud.cli;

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

/** The inputs of one slant, by column name: a row of a table, or the flags. */
abstract class SlantInputs {
    static final List<String> REQUIRED =
            List.of("latitude_deg", "height_m", "pressure_hpa", "temperature_c", "humidity_pct", "elevation_deg");
    private static final List<String> COEFFICIENTS = List.of("a1", "a2", "a3");
    private static final List<String> GRADIENTS = List.of("gn_mm", "ge_mm", "gnn_mm", "gne_mm", "gee_mm");
    static final List<String> ALL = Stream.of(
                    REQUIRED,
                    List.of("time", "longitude_deg", "wavelength_nm", "azimuth_deg", "refracted"),
                    COEFFICIENTS,
                    GRADIENTS)
            .flatMap(List::stream)
            .toList();

    /** The model, with this weather, and its slant. */
    record Answer(Troposphere troposphere, Slant slant) {}

    private final OpticalModel model;

    SlantInputs(OpticalModel model) {
        this.model = model;
    }

    abstract OptionalDouble number(String name);

    abstract Optional<Instant> time();

    abstract boolean refracted();

    /** What the user calls this input. */
    abstract String label(String name);

    abstract RuntimeException error(String message);

    abstract RuntimeException missing(String name, String because);

    final Answer solve() {
        var site = new Site(
                required("latitude_deg", Quantity.LATITUDE_DEG),
                optional("longitude_deg", Quantity.LONGITUDE_DEG).orElse(0), // no model here depends on it
                required("height_m", Quantity.HEIGHT_M));
        OptionalDouble wavelengthNm = optional("wavelength_nm", Quantity.WAVELENGTH_NM);
        Troposphere troposphere = wavelengthNm.isPresent() ? optical(site, wavelengthNm.getAsDouble()) : radio(site);
        Optional<Instant> time = time();
        if (time.isEmpty() && wavelengthNm.isEmpty()) {
            throw missing("time", ": without a wavelength this is radio, whose mapping needs the season");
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
            throw missing("azimuth_deg", ": gradients depend on it");
        }
        double elevationDeg = required("elevation_deg", Quantity.ELEVATION_DEG);
        String refusal = Slant.refusal(azimuthDeg.orElse(0), elevationDeg, refracted());
        if (refusal != null) {
            throw error(refusal);
        }
        return new Answer(troposphere, new Slant().solve(troposphere, azimuthDeg.orElse(0), elevationDeg, refracted()));
    }

    private Troposphere optical(Site site, double wavelengthNm) {
        OpticalTroposphere optical = model.at(site, wavelengthNm);
        if (hasCoefficients()) {
            if (model == OpticalModel.MARINI_MURRAY) {
                throw error("a1, a2 and a3 cannot go with Marini-Murray, which has a mapping of its own");
            }
            optical.useCoefficients(
                    required("a1", Quantity.A1), required("a2", Quantity.A2), required("a3", Quantity.A3));
        }
        return optical;
    }

    private Troposphere radio(Site site) {
        if (hasCoefficients()) {
            throw missing("wavelength_nm", ": a1, a2 and a3 are optical coefficients");
        }
        if (model == OpticalModel.MARINI_MURRAY) {
            throw missing("wavelength_nm", ": Marini-Murray is an optical model");
        }
        return new RadioTroposphere(site);
    }

    private boolean hasCoefficients() {
        return COEFFICIENTS.stream().anyMatch(name -> number(name).isPresent());
    }

    private double required(String name, Quantity quantity) {
        return optional(name, quantity).orElseThrow(() -> missing(name, ""));
    }

    private OptionalDouble optional(String name, Quantity quantity) {
        OptionalDouble value = number(name);
        if (value.isPresent() && !quantity.allows(value.getAsDouble())) {
            throw error(Words.outOfRange(label(name), value.getAsDouble(), quantity));
        }
        return value;
    }
}
