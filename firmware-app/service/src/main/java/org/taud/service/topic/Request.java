package org.taud.service.topic;

import com.fasterxml.jackson.core.JsonToken;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;
import org.taud.formats.vlbi.Observation;

/** A message from equipment, or the reason why one was refused. Reused. */
public final class Request {
    /** What it asks for. */
    public enum Kind {
        POINTING("pointing", "{\"azimuth_deg\":120,\"elevation_deg\":20}"),
        TRACK("track", "{\"target\":\"lageos2\"}"),
        HOUSEKEEPING("housekeeping", "{\"battery_v\":28.1}"),
        RESIDUAL("vlbi/residual", "{\"time\":\"2026-03-01T12:00:00Z\",\"residual_ns\":1.25, ...}");

        /** The end of its topic. */
        public final String level;

        final String example;

        Kind(String level, String example) {
            this.level = level;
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
    public @Nullable Observation observation;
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
