package org.taud.service.topic;

import com.fasterxml.jackson.core.JsonToken;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;

/** A message from equipment, or the reason why one was refused. Reused. */
public final class Request {
    /** Named as the last level of its topic. */
    public enum Kind {
        POINTING("{\"azimuth_deg\":120,\"elevation_deg\":20}"),
        TRACK("{\"target\":\"lageos2\"}"),
        HOUSEKEEPING("{\"battery_v\":28.1}");

        public final String level = name().toLowerCase(Locale.ROOT);
        final String example;

        Kind(String example) {
            this.example = example;
        }
    }

    /** One number of a housekeeping message. */
    public record Value(String name, double number) {}

    public Kind kind = Kind.POINTING;
    public String topic = "";

    /** Its place in the configuration. */
    public int telescope;

    public double azimuthDeg;
    public double elevationDeg;
    public boolean refracted;

    /** Null to stop tracking. */
    public @Nullable String target;

    public List<Value> values = List.of();
    public @Nullable String refusal;

    boolean hasTarget;

    // As the sender spelled them, so that an answer repeats them exactly.
    final StringBuilder azimuthText = new StringBuilder(24);
    final StringBuilder elevationText = new StringBuilder(24);
    final StringBuilder id = new StringBuilder(40);
    JsonToken idType = JsonToken.VALUE_NULL;

    /** One that outlives its place in the inbox. */
    public Request copyOfTrack() {
        var copy = new Request();
        copy.kind = kind;
        copy.topic = topic;
        copy.target = target;
        copy.id.append(id);
        copy.idType = idType;
        return copy;
    }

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
