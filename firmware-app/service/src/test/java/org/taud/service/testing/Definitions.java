package org.taud.service.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.taud.service.message.schema.Field;
import org.taud.service.message.schema.Topic;
import org.taud.testing.Checkout;

/** Lists the typed topics and their fields, by reflection. */
public final class Definitions {
    private static final String PACKAGE = "org.taud.service.message";

    private Definitions() {}

    /** Every topic, in or out. A new definition is found without being listed anywhere. */
    public static List<Topic<?>> topics() {
        Path folder = Checkout.ROOT.resolve("firmware-app/service/src/main/java/" + PACKAGE.replace('.', '/'));
        var topics = new ArrayList<Topic<?>>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().matches(".*/[A-Z]\\w+\\.java"))
                    .sorted()
                    .toList()) {
                Class<?> type = Class.forName(
                        PACKAGE + "." + file.getFileName().toString().replace(".java", ""));
                constants(type, Topic.class).forEach(topics::add);
            }
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
        return topics;
    }

    /** A definition's own and inherited fields, by their names. Fails if two have one name. */
    public static Map<String, Field<?>> fields(Class<?> definition) {
        var fields = new TreeMap<String, Field<?>>();
        for (Field<?> field : constants(definition, Field.class)) {
            assertThat(fields.put(field.name(), field))
                    .as("a second %s in %s", field.name(), definition)
                    .isNull();
        }
        return fields;
    }

    private static <T> List<T> constants(Class<?> definition, Class<T> type) {
        var values = new ArrayList<T>();
        for (var constant : definition.getFields()) {
            if (type.isAssignableFrom(constant.getType())) {
                try {
                    constant.setAccessible(true);
                    values.add(type.cast(constant.get(null)));
                } catch (IllegalAccessException e) {
                    throw new AssertionError(e);
                }
            }
        }
        return values;
    }
}
