package org.taud.jobs.weather;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.taud.formats.Words;

/** Counts the readings that a job had to leave out, with the reasons, so that they are reported once. */
public final class SkippedReadings {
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

    /** Returns a text such as "3 readings (one reason; another)". */
    public String describe() {
        return Words.count(count, "reading") + " (" + String.join("; ", reasons) + ")";
    }
}
