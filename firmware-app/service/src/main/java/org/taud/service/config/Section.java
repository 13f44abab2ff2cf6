package org.taud.service.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.hal.driver.Choices;
import org.taud.models.Quantity;
import org.taud.service.message.Names;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One TOML table, with typed access to its keys. Every error names the file, the line, the key and what was expected.
 */
final class Section {
    /** The data that all sections of one file share. Paths are relative to the folder. */
    record Source(String file, Path folder, List<String> notes) {}

    private final Source source;
    private final String title;
    private final int line;
    private final TomlTable table;

    Section(Source source, String title, int line, TomlTable table) {
        this.source = source;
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

    void forbid(String key, String reason) {
        if (has(key)) {
            throw error(key, key + " " + reason + "; remove it");
        }
    }

    Optional<Section> section(String key) {
        return value(key, TomlTable.class, "a table, headed [" + key + "]")
                .map(inner -> new Section(source, "in [" + key + "]", lineOf(key), inner));
    }

    List<Section> sections(String key, int max) {
        String expected = "a list of tables, each headed [[" + key + "]]";
        var sections = new ArrayList<Section>();
        value(key, TomlArray.class, expected).ifPresent(array -> {
            if (array.size() > max) {
                throw error(key, "more than " + max + " of [[" + key + "]]");
            }
            for (int i = 0; i < array.size(); i++) {
                if (!(array.get(i) instanceof TomlTable inner)) {
                    throw error(key, key + " must be " + expected);
                }
                TomlPosition position = array.inputPositionOf(i);
                sections.add(
                        new Section(source, "in [[" + key + "]]", position == null ? line : position.line(), inner));
            }
        });
        return sections;
    }

    Optional<String> text(String key) {
        return value(key, String.class, "text in quotes");
    }

    /** Reads a string, a number or a boolean as text. */
    Optional<String> scalarText(String key) {
        return value(key, Object.class, "").map(value -> {
            if (value instanceof TomlArray || value instanceof TomlTable) {
                throw error(key, key + " must be text in quotes");
            }
            return value.toString();
        });
    }

    Set<String> keys() {
        return table.keySet();
    }

    Path folder() {
        return source.folder();
    }

    Optional<Path> path(String key) {
        return parsed(key, text -> {
            if (text.isEmpty() || text.startsWith("~")) {
                throw new IllegalArgumentException("expected a path, in full or relative to this file");
            }
            return source.folder().resolve(text).normalize();
        });
    }

    /** Reads the key {@code name}. It becomes part of MQTT topics, and must not be one of the names already used. */
    String name(List<String> usedNames) {
        String name = text("name").orElseThrow(missing("name", "\"north\""));
        if (!Names.isValid(name)) {
            throw error("name", "name is " + Words.quote(name) + ": " + Names.RULE);
        }
        if (usedNames.contains(name)) {
            throw error("name", "name " + Words.quote(name) + " is used twice; give each its own");
        }
        return name;
    }

    /**
     * Parses a string. The parser throws {@link IllegalArgumentException} with a message that says what it expected.
     */
    <T> Optional<T> parsed(String key, Function<String, T> parser) {
        return text(key).map(text -> {
            try {
                return parser.apply(text.strip());
            } catch (IllegalArgumentException e) {
                throw error(key, key + " is " + Words.quote(text) + ": " + e.getMessage());
            }
        });
    }

    /** Reads one of these values, in any letter case. */
    <T> Optional<T> choice(String key, T[] values) {
        Choices<T> choices = Choices.of(values);
        return parsed(
                key,
                text -> choices.find(text).orElseThrow(() -> {
                    String near = Words.nearest(text, choices.names())
                            .map(name -> "; did you mean " + name + "?")
                            .orElse("");
                    return new IllegalArgumentException("expected " + choices + near);
                }));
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

    Optional<Integer> integer(String key, int min, int max) {
        return number(key, min, max).map(value -> {
            if (value != Math.rint(value)) {
                throw error(key, key + " must be a whole number");
            }
            return value.intValue();
        });
    }

    Supplier<BadInputException> missing(String key, String example) {
        return () -> error(key, key + " is missing " + title + "; add a line such as " + key + " = " + example);
    }

    /** Creates an error at the line of the key or, if the key is absent, at the line of the table. */
    BadInputException error(String key, String message) {
        return new BadInputException(source.file(), lineOf(key), message);
    }

    /** Adds a remark for the user about a setting that is allowed but deserves attention. */
    void note(String key, String message) {
        source.notes().add(Words.withLocation(source.file(), lineOf(key), message));
    }

    void notInUse(String key, String reason) {
        if (has(key)) {
            note(key, key + " has no effect: " + reason);
        }
    }

    /** The remarks collected so far for the whole file. */
    List<String> notes() {
        return List.copyOf(source.notes());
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
