package org.taud.service.journal;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A filter that keeps each instrument's first row of every minute, and all rows from a given time on. It compares text
 * without parsing it, for speed.
 */
public final class MinuteThinning implements Predicate<String> {
    private static final int TO_THE_MINUTE = "2027-03-01T00:00".length();
    private static final int MAX_INSTRUMENTS = 64;

    private final String keepAllFrom;
    private final Set<String> seen = new HashSet<>();
    private String minute = "";

    public MinuteThinning(long keepAllFromMs) {
        keepAllFrom = Entry.time(keepAllFromMs);
    }

    @Override
    public boolean test(String row) {
        int start = row.indexOf(',') + 1;
        int end = row.indexOf(',', start);
        if (end < 0 || row.compareTo(keepAllFrom) >= 0) {
            return true;
        }
        if (!row.regionMatches(0, minute, 0, TO_THE_MINUTE) || seen.size() > MAX_INSTRUMENTS) {
            minute = row;
            seen.clear();
        }
        return seen.add(row.substring(start, end));
    }
}
