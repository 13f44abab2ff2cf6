package org.taud.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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

    /** The value of an array of coefficients, from the constant up. */
    public static double polynomial(JsonNode message, String field, double seconds) {
        assertThat(message.get(field)).as("%s in %s", field, message).hasSize(6).allMatch(JsonNode::isNumber);
        return IntStream.range(0, 6)
                .mapToDouble(power -> message.get(field).get(power).doubleValue() * Math.pow(seconds, power))
                .sum();
    }

    /** A table's row as a message, with its numbers as numbers. */
    public static String message(Map<String, String> row) {
        var message = MAPPER.createObjectNode();
        row.forEach((column, cell) -> {
            if (cell.matches("-?[\\d.]+")) {
                message.put(column, Double.parseDouble(cell));
            } else {
                message.put(column, cell);
            }
        });
        return message.toString();
    }
}
