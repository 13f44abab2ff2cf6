package org.taud.service.topic;

import com.fasterxml.jackson.core.JsonToken;
import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;

/** A request for a slant, or the reason why one was refused. Reused. */
public final class Pointing {
    public String topic = "";

    /** Its place in the configuration. */
    public int telescope;

    public double azimuthDeg;
    public double elevationDeg;
    public boolean refracted;
    public @Nullable String refusal;

    // As the sender spelled them, so that an answer repeats them exactly.
    final StringBuilder azimuthText = new StringBuilder(24);
    final StringBuilder elevationText = new StringBuilder(24);
    final StringBuilder id = new StringBuilder(40);
    JsonToken idType = JsonToken.VALUE_NULL;

    public JsonWriter writeId(JsonWriter json) {
        if (idType == JsonToken.VALUE_NULL) {
            return json.unknown("id");
        }
        return idType == JsonToken.VALUE_STRING ? json.text("id", id) : json.literal("id", id);
    }

    public JsonWriter write(JsonWriter json) {
        writeId(json).literal("azimuth_deg", azimuthText).literal("elevation_deg", elevationText);
        return json.flag("refracted", refracted);
    }
}
