package org.taud.formats.vlbi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;

/**
 * Looks up entries by name, in any letter case. One name may have several entries, such as a station's positions before
 * and after an earthquake.
 */
final class Catalogue<T> {
    static final int MAX_NAMES = 200_000;
    private static final int MAX_LISTED = 30;

    private final String noun;
    private final int maxNames;
    private final Map<String, List<T>> byName = new LinkedHashMap<>();

    Catalogue(String noun, int maxNames) {
        this.maxNames = maxNames;
        this.noun = noun;
    }

    /** Adds an entry, and returns how many entries the name now has. */
    int add(String name, T entry) {
        if (byName.size() == maxNames) {
            throw new BadInputException("over the limit of " + maxNames + " " + noun + " names");
        }
        List<T> entries = byName.computeIfAbsent(key(name), key -> new ArrayList<>());
        if (!entries.contains(entry)) {
            entries.add(entry);
        }
        return entries.size();
    }

    Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    boolean isEmpty() {
        return byName.isEmpty();
    }

    /** The entries of this name. If there are none, it throws {@link IllegalArgumentException} with the known names. */
    List<T> find(String name) {
        List<T> entries = byName.get(key(name));
        if (entries == null) {
            throw new IllegalArgumentException("there is no " + noun + " " + Words.quote(name)
                    + (byName.isEmpty() || byName.size() > MAX_LISTED
                            ? " among the " + byName.size() + " given"
                            : "; known are " + Words.printable(String.join(", ", byName.keySet()))));
        }
        return entries;
    }

    private static String key(String name) {
        return name.strip().toUpperCase(Locale.ROOT);
    }
}
