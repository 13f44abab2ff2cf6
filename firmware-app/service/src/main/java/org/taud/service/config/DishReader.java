package org.taud.service.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.taud.models.geodesy.Site;
import org.taud.models.sky.Motion;
import org.taud.models.time.Epoch;
import org.taud.models.vlbi.Antenna;
import org.taud.models.vlbi.Mount;

/** Reads the keys of a {@code [[telescope]]} that VLBI delays need. */
final class DishReader {
    private static final List<String> VELOCITY = List.of("vx_m_per_year", "vy_m_per_year", "vz_m_per_year");

    static final List<String> KEYS = Stream.concat(Stream.of("mount", "axis_offset_m", "epoch"), VELOCITY.stream())
            .toList();

    private DishReader() {}

    static Optional<Config.Dish> read(Section section, Site site) {
        if (!section.has("targets_dir")) {
            KEYS.forEach(key -> section.notInUse(key, "there is no targets_dir"));
        }
        boolean moves = section.has("epoch") || VELOCITY.stream().anyMatch(section::has);
        var antenna = new Antenna(
                new Motion(
                        new Vector3D(site.xM(), site.yM(), site.zM()), moves ? velocityMPerS(section) : Vector3D.ZERO),
                moves
                        ? Epoch.ofYear(
                                section.number("epoch", 1950, 2100).orElseThrow(section.missing("epoch", "2015.0")))
                        : Epoch.J2000,
                section.choice("mount", Mount.values()).orElse(Mount.AZEL),
                section.number("axis_offset_m", -20, 20).orElse(0.0));
        return section.path("targets_dir").map(folder -> new Config.Dish(antenna, folder));
    }

    private static Vector3D velocityMPerS(Section section) {
        return new Vector3D(VELOCITY.stream()
                .mapToDouble(
                        key -> section.number(key, -5, 5).orElseThrow(section.missing(key, "0.017")) / Epoch.S_PER_YEAR)
                .toArray());
    }
}
