package org.taud.cli.console;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.taud.formats.Words;

/** Counts what a command had to leave out, and why, to say so once at the end. */
public final class LeftOut {
    private static final int MAX_REASONS = 10;

    private final Set<String> reasons = new LinkedHashSet<>();
    private long count;

    public void add(Collection<String> why) {
        count++;
        why.stream().limit(MAX_REASONS - (long) reasons.size()).forEach(reasons::add);
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** Such as "3 readings (this; that)". */
    public String describe(String noun) {
        return Words.count(count, noun) + " (" + String.join("; ", reasons) + ")";
    }
}
