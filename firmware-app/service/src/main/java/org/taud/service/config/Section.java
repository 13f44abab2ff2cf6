package org.taud.service.config;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.models.Quantity;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One TOML table, read by type. Every error names the file, the line, the key and what was expected. */
final class Section {
    private final String file;
    private final String title;
    private final int line;
    private final TomlTable table;

    Section(String file, String title, int line, TomlTable table) {
        this.file = file;
        this.title = title;
        this.line = line;
        this.table = table;
    }

    Section allow(String... known) {
        List<String> keys = List.of(known);
        for (String key : table.keySet()) {
            if (!keys.contains(key)) {
                throw error(key, "unknown key " + Words.quote(key) + " " + title + "; " + Words.suggestion(key, keys));
            }
        }
        return this;
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    void forbid(String key, String because) {
        if (has(key)) {
            throw error(key, key + " " + because + "; remove it");
        }
    }

    Optional<Section> section(String key) {
        return value(key, TomlTable.class, "a table, headed [" + key + "]")
                .map(inner -> new Section(file, "in [" + key + "]", lineOf(key), inner));
    }

    List<Section> sections(String key, int most) {
        String expected = "a list of tables, each headed [[" + key + "]]";
        var sections = new ArrayList<Section>();
        value(key, TomlArray.class, expected).ifPresent(array -> {
            if (array.size() > most) {
                throw error(key, "more than " + most + " of [[" + key + "]]");
            }
            for (int i = 0; i < array.size(); i++) {
                if (!(array.get(i) instanceof TomlTable inner)) {
                    throw error(key, key + " must be " + expected);
                }
                TomlPosition position = array.inputPositionOf(i);
                sections.add(new Section(file, "in [[" + key + "]]", position == null ? line : position.line(), inner));
            }
        });
        return sections;
    }

    Optional<String> text(String key) {
        return value(key, String.class, "text in quotes");
    }

    /** The parser throws {@link IllegalArgumentException} with what it expected. */
    <T> Optional<T> parsed(String key, Function<String, T> parser) {
        return text(key).map(text -> {
            try {
                return parser.apply(text.strip());
            } catch (IllegalArgumentException e) {
                throw error(key, key + " is " + Words.quote(text) + ": " + e.getMessage());
            }
        });
    }

    /** Letter case is free. */
    <T> Optional<T> choice(String key, T[] choices) {
        List<String> names = Arrays.stream(choices)
                .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                .toList();
        return parsed(key, text -> {
            int index = names.indexOf(text.toLowerCase(Locale.ROOT));
            if (index < 0) {
                String near = Words.nearest(text, names)
                        .map(name -> "; did you mean " + name + "?")
                        .orElse("");
                throw new IllegalArgumentException("expected one of " + String.join(", ", names) + near);
            }
            return choices[index];
        });
    }

    Optional<Double> number(String key, Quantity quantity) {
        return number(key, quantity.min(), quantity.max());
    }

    Optional<Double> number(String key, double min, double max) {
        Optional<Double> number =
                value(key, Number.class, "a number, without quotes").map(Number::doubleValue);
        if (number.isPresent() && !(number.get() >= min && number.get() <= max)) {
            throw error(key, Words.outOfRange(key, number.get(), min, max));
        }
        return number;
    }

    Supplier<BadInputException> missing(String key, String example) {
        return () -> error(key, key + " is missing " + title + "; add a line such as " + key + " = " + example);
    }

    /** At the key's line or, if it is absent, the table's. */
    BadInputException error(String key, String message) {
        return new BadInputException(file, lineOf(key), message);
    }

    String note(String key, String message) {
        return Words.placed(file, lineOf(key), message);
    }

    private <T> Optional<T> value(String key, Class<T> type, String expected) {
        Object value = table.get(List.of(key));
        if (value != null && !type.isInstance(value)) {
            throw error(key, key + " must be " + expected);
        }
        return Optional.ofNullable(type.cast(value));
    }

    private int lineOf(String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }
}
