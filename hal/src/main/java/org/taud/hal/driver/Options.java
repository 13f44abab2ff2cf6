package org.taud.hal.driver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;

/** The settings that are specific to one model. A driver or a simulator reads its options when it is created. */
public final class Options {
    /** An option's value cannot be used. The message says what was expected. */
    public static final class BadValueException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        public final String key;

        BadValueException(String key, IllegalArgumentException cause) {
            super(cause.getMessage(), cause);
            this.key = key;
        }
    }

    private final Map<String, String> given;
    private final Set<String> asked = new ConcurrentSkipListSet<>();

    public Options(Map<String, String> given) {
        this.given = Map.copyOf(given);
    }

    public static Options none() {
        return new Options(Map.of());
    }

    /** The keys that have been read so far, whether or not they were given. */
    public List<String> askedKeys() {
        return List.copyOf(asked);
    }

    /**
     * Reads an option. The parser throws {@link IllegalArgumentException} with a message that says what it expected.
     */
    public <T> Optional<T> parsed(String key, Function<String, T> parser) {
        asked.add(key);
        try {
            return Optional.ofNullable(given.get(key)).map(String::strip).map(parser);
        } catch (IllegalArgumentException e) {
            throw new BadValueException(key, e);
        }
    }

    public Optional<String> matching(String key, String pattern, String expected) {
        return parsed(key, text -> {
            if (!text.matches(pattern)) {
                throw new IllegalArgumentException("expected " + expected);
            }
            return text;
        });
    }

    public <T> Optional<T> choice(String key, T[] values) {
        Choices<T> choices = Choices.of(values);
        return parsed(
                key, text -> choices.find(text).orElseThrow(() -> new IllegalArgumentException("expected " + choices)));
    }

    public boolean flag(String key, boolean defaultValue) {
        return matching(key, "(?i)true|false", "true or false")
                .map(Boolean::parseBoolean)
                .orElse(defaultValue);
    }
}
