package org.taud.tests.rig;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.function.Predicate;

/** Reads taud's output with a parser that is not taud's. */
public final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    public static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + text, e);
        }
    }

    /** Fails on null, which {@code asDouble} would read as 0. */
    public static double number(JsonNode message, String field) {
        assertThat(message.path(field).isNumber())
                .as("%s is a number in %s", field, message)
                .isTrue();
        return message.get(field).doubleValue();
    }

    public static void assertQuality(JsonNode message, String quality, String reason) {
        assertThat(message.get("quality").asText()).as("%s", message).isEqualTo(quality);
        assertThat(message.get("reasons").toString()).contains(reason);
    }

    public static Predicate<JsonNode> has(String field, String value) {
        return message -> message.path(field).asText().equals(value);
    }
}
