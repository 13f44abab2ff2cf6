package org.taud.service.config;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.taud.formats.ilrs.Cpf;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;

/** Reads one {@code [[telescope]]}. */
final class TelescopeReader {
    private enum Kind {
        OPTICAL,
        RADIO
    }

    private enum WetDelay {
        PRODUCT,
        SENSORS
    }

    private static final List<String> OPTICAL_KEYS = List.of("wavelength_nm", "model", "pad_id", "centre_of_mass_m");
    private static final List<String> RADIO_KEYS = List.of("product_site", "vmf_tables_dir", "wet_delay");
    private static final List<String> OTHER_KEYS = List.of(
            "name",
            "kind",
            "height_m",
            "latitude_deg",
            "longitude_deg",
            "x_m",
            "y_m",
            "z_m",
            "products_dir",
            "targets_dir");

    private TelescopeReader() {}

    static Config.Telescope read(Section section, Config.Station station, List<Config.Telescope> earlier) {
        section.allow(Stream.of(OTHER_KEYS, OPTICAL_KEYS, RADIO_KEYS, DishReader.KEYS)
                .flatMap(List::stream)
                .toArray(String[]::new));
        String name = section.name(earlier.stream().map(Config.Telescope::name).toList());
        Kind kind = section.choice("kind", Kind.values()).orElseThrow(section.missing("kind", "\"optical\""));
        Optional<Config.Laser> laser = Optional.empty();
        if (kind == Kind.RADIO) {
            OPTICAL_KEYS.forEach(key -> section.forbid(key, "is for optical telescopes"));

        } else {
            Stream.concat(RADIO_KEYS.stream(), DishReader.KEYS.stream())
                    .forEach(key -> section.forbid(key, "is for radio telescopes"));
            laser = Optional.of(laser(section));
        }
        Site site = SiteReader.read(section, Optional.of(station.site()));
        SiteReader.requireNear(section, site.heightM(), station.site());
        return new Config.Telescope(
                name,
                site,
                laser,
                kind == Kind.RADIO ? DishReader.read(section, site) : Optional.empty(),
                products(section, List.of(name, station.name())));
    }

    private static Config.Laser laser(Section section) {
        double wavelengthNm = section.number("wavelength_nm", Quantity.WAVELENGTH_NM)
                .orElseThrow(section.missing("wavelength_nm", "532"));
        OpticalModel model = section.choice("model", OpticalModel.values()).orElse(OpticalModel.MENDES_PAVLIS);
        if (model == OpticalModel.MARINI_MURRAY) {
            section.forbid("products_dir", "cannot go with Marini-Murray, which has a mapping of its own");
        }
        var offsetsM = new HashMap<String, Double>();
        section.section("centre_of_mass_m")
                .ifPresent(table -> table.keys()
                        .forEach(target -> offsetsM.put(
                                Cpf.key(target),
                                table.number(target, Quantity.CENTRE_OF_MASS_M).orElseThrow())));
        return new Config.Laser(
                wavelengthNm,
                model,
                section.number("pad_id", 1, 9999).map(pad -> String.format(Locale.ROOT, "%04.0f", pad)),
                section.path("targets_dir"),
                Map.copyOf(offsetsM));
    }

    private static Optional<Config.Products> products(Section section, List<String> names) {
        if (!section.has("products_dir")) {
            RADIO_KEYS.forEach(key -> section.notInUse(key, "there is no products_dir"));
        } else if (section.path("products_dir").equals(section.path("targets_dir"))) {
            throw section.error("targets_dir", "targets_dir is products_dir too; give each a folder of its own");
        }
        return section.path("products_dir")
                .map(folder -> new Config.Products(
                        folder,
                        section.path("vmf_tables_dir").orElse(folder),
                        section.parsed("product_site", List::of).orElse(names),
                        section.choice("wet_delay", WetDelay.values()).orElse(WetDelay.PRODUCT) == WetDelay.PRODUCT));
    }
}
