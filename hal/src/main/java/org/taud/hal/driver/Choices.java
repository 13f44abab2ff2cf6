package org.taud.hal.driver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The values that an option, a key or a flag may have. A user writes each as its {@code toString}, in any letter case
 * and with hyphens for underscores.
 */
public record Choices<T>(List<T> values) {
    public static <T> Choices<T> of(T[] values) {
        return new Choices<>(Arrays.asList(values));
    }

    public List<String> names() {
        return values.stream()
                .map(value -> value.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    public Optional<T> find(String text) {
        int index = names().indexOf(text.toLowerCase(Locale.ROOT));
        return index < 0 ? Optional.empty() : Optional.of(values.get(index));
    }

    /** Lists the values for a message, such as "one of rising, falling". */
    @Override
    public String toString() {
        return "one of " + String.join(", ", names());
    }
}
