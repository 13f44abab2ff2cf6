package org.taud.service.message.schema;

import java.util.Optional;

/**
 * One of a station's topics. Its path is the part after {@code taud/<station>/}.
 *
 * @param pattern the path, in which {@code +} stands for the name of a telescope or an instrument
 * @param definition the interface whose constants are the fields of the payload
 */
public record Topic<T>(String pattern, Kind kind, Class<T> definition) {
    private static final String ANY_NAME = "+";

    /** Who sends the messages, and whether the broker keeps the last one. */
    public enum Kind {
        INCOMING,
        OUTGOING,
        RETAINED
    }

    /** Defines a topic on which equipment sends requests to taud. */
    public static <T> Topic<T> incoming(String pattern, Class<T> definition) {
        return new Topic<>(pattern, Kind.INCOMING, definition);
    }

    /** Defines a topic that taud publishes, and that the broker must not keep. */
    public static <T> Topic<T> outgoing(String pattern, Class<T> definition) {
        return new Topic<>(pattern, Kind.OUTGOING, definition);
    }

    /** Defines a topic that taud publishes, and whose last message the broker keeps. */
    public static <T> Topic<T> retained(String pattern, Class<T> definition) {
        return new Topic<>(pattern, Kind.RETAINED, definition);
    }

    public boolean isRetained() {
        return kind == Kind.RETAINED;
    }

    /** Returns whether the path holds the name of a telescope or an instrument. */
    public boolean hasName() {
        return pattern.contains(ANY_NAME);
    }

    /** Returns the path of a topic that holds no name. */
    public String path() {
        if (hasName()) {
            throw new IllegalArgumentException(pattern + " needs a name");
        }
        return pattern;
    }

    /** Returns the path for one telescope or instrument. */
    public String path(String name) {
        if (!hasName()) {
            throw new IllegalArgumentException(pattern + " holds no name");
        }
        return pattern.replace(ANY_NAME, name);
    }

    public boolean matches(String path) {
        return nameIn(path).isPresent();
    }

    /** Returns the name in a path of this topic, which is "" if the topic holds none, or nothing for another path. */
    public Optional<String> nameIn(String path) {
        if (!hasName()) {
            return path.equals(pattern) ? Optional.of("") : Optional.empty();
        }
        int start = pattern.indexOf(ANY_NAME);
        int end = path.length() - (pattern.length() - start - 1);
        return end <= start
                ? Optional.empty()
                : Optional.of(path.substring(start, end))
                        .filter(name -> !name.contains("/") && path(name).equals(path));
    }
}
