package org.taud.jobs.export;

import java.util.HashMap;
import java.util.Map;

/** Selects the first row of each series in each interval. */
final class Decimator {
    private final long intervalMs;
    private final Map<String, Long> lastSlot = new HashMap<>();

    /** An interval of 0 selects every row. */
    Decimator(long intervalMs) {
        this.intervalMs = intervalMs;
    }

    boolean isDue(String series, long unixMs) {
        if (intervalMs == 0) {
            return true;
        }
        Long slot = Math.floorDiv(unixMs, intervalMs);
        return !slot.equals(lastSlot.put(series, slot));
    }
}
