package org.taud.cli;

import java.util.HashMap;
import java.util.Map;

/** Lets through the first row of each series in each interval. */
final class Thinning {
    private final long intervalMs;
    private final Map<String, Long> lastSlot = new HashMap<>();

    /** At 0 it lets all through. */
    Thinning(long intervalMs) {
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
