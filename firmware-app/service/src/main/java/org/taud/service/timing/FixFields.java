package org.taud.service.timing;

import org.taud.formats.json.JsonWriter;
import org.taud.hal.reading.Fix;

/** A fix as JSON, the same on the {@code gnss} topic and from {@code taud decode}. */
public final class FixFields {
    private FixFields() {}

    public static JsonWriter write(JsonWriter json, Fix fix) {
        json.flag("valid", fix.status == Fix.Status.VALID)
                .decimal("latitude_deg", fix.latitudeDeg, 10)
                .decimal("longitude_deg", fix.longitudeDeg, 10)
                .decimal("height_m", fix.heightM, 4);
        count(json, "satellites", fix.satellites);
        return count(json, "leap_seconds", fix.leapSeconds);
    }

    private static JsonWriter count(JsonWriter json, String name, int value) {
        return value == Fix.UNKNOWN ? json.unknown(name) : json.integer(name, value);
    }
}
