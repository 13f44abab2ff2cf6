package org.taud.tests.released;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The fields of a JSON value, by their paths. The elements of an array share the path that ends in {@code []}. */
final class Fields {
    private Fields() {}

    /** Each path with its JSON type, such as {@code number} or {@code null}. */
    static Map<String, String> of(JsonNode value) {
        Map<String, String> types = new TreeMap<>();
        collect("", value, types);
        return types;
    }

    private static void collect(String path, JsonNode value, Map<String, String> types) {
        if (value.isObject()) {
            value.properties().forEach(field -> collect(path + "/" + field.getKey(), field.getValue(), types));
            return;
        }
        types.merge(
                path,
                value.getNodeType().name().toLowerCase(Locale.ROOT),
                (earlier, later) -> later.equals("null") ? earlier : later);
        value.forEach(element -> collect(path + "[]", element, types));
    }
}
