package org.taud.service.config;

import java.util.List;
import java.util.Optional;
import org.taud.formats.Words;
import org.taud.models.Quantity;
import org.taud.models.geodesy.Site;
import org.taud.models.geodesy.Wgs84;

/** Reads a position, given as latitude, longitude and height or as x, y and z. */
final class SiteReader {
    private static final double MAX_COORDINATE_M = 7e6;

    /** If two heights differ by more, one of them was surely given above the ground or in feet. */
    private static final double MAX_HEIGHT_DIFFERENCE_M = 500;

    private SiteReader() {}

    /** Reads the position. Geodetic keys that are omitted get their values from {@code fallback}. */
    static Site read(Section section, Optional<Site> fallback) {
        if (section.has("x_m") || section.has("y_m") || section.has("z_m")) {
            return cartesian(section);
        }
        return new Site(
                section.number("latitude_deg", Quantity.LATITUDE_DEG)
                        .or(() -> fallback.map(Site::latitudeDeg))
                        .orElseThrow(section.missing("latitude_deg", "47.0671")),
                section.number("longitude_deg", Quantity.LONGITUDE_DEG)
                        .or(() -> fallback.map(Site::longitudeDeg))
                        .orElseThrow(section.missing("longitude_deg", "15.4934")),
                section.number("height_m", Quantity.HEIGHT_M)
                        .or(() -> fallback.map(Site::heightM))
                        .orElseThrow(section.missing("height_m", "539.4")));
    }

    static void requireNear(Section section, double heightM, Site station) {
        if (Math.abs(heightM - station.heightM()) > MAX_HEIGHT_DIFFERENCE_M) {
            throw section.error(
                    "height_m",
                    "height_m is " + Words.number(heightM) + ", over " + Words.number(MAX_HEIGHT_DIFFERENCE_M)
                            + " m from the station's; give the height above the ellipsoid, not above the ground");
        }
    }

    private static Site cartesian(Section section) {
        for (String key : List.of("latitude_deg", "longitude_deg", "height_m")) {
            section.forbid(key, "cannot go with x_m, y_m and z_m, which fix it already");
        }
        double x = section.number("x_m", -MAX_COORDINATE_M, MAX_COORDINATE_M)
                .orElseThrow(section.missing("x_m", "4194426.3"));
        double y = section.number("y_m", -MAX_COORDINATE_M, MAX_COORDINATE_M)
                .orElseThrow(section.missing("y_m", "1162694.3"));
        double z = section.number("z_m", -MAX_COORDINATE_M, MAX_COORDINATE_M)
                .orElseThrow(section.missing("z_m", "4647246.8"));
        double heightM = Wgs84.heightM(x, y, z);
        if (!Quantity.HEIGHT_M.allows(heightM)) {
            throw section.error(
                    "x_m",
                    "x_m, y_m and z_m lie " + Math.round(heightM)
                            + " m above the ellipsoid: expected a place on the ground, in metres from the Earth's centre");
        }
        return Site.ofCartesian(x, y, z);
    }
}
