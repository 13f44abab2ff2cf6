package org.taud.service.web;

import org.taud.formats.json.JsonWriter;

/** Means over equal steps of time, for the newest so many steps. */
final class Series {
    private final long stepMs;
    private final long[] steps;
    private final double[] sums;
    private final int[] counts;

    Series(long stepMs, int size) {
        this.stepMs = stepMs;
        steps = new long[size];
        sums = new double[size];
        counts = new int[size];
    }

    void add(long unixMs, double value) {
        long step = Math.floorDiv(unixMs, stepMs);
        int slot = Math.floorMod(step, steps.length);
        if (steps[slot] != step) {
            steps[slot] = step;
            sums[slot] = 0;
            counts[slot] = 0;
        }
        if (!Double.isNaN(value)) {
            sums[slot] += value;
            counts[slot]++;
        }
    }

    /** The times of the values that {@link #write} gives: the middle of the first step, and the step. */
    JsonWriter writeTimes(JsonWriter json, long nowMs) {
        return json.decimal("start_s", (first(nowMs) + 0.5) * stepMs / 1000, 1)
                .integer("step_s", stepMs / 1000)
                .integer("size", steps.length);
    }

    /** A step without a value is null. */
    void write(JsonWriter json, String name, long nowMs) {
        json.beginArray(name);
        for (long step = first(nowMs); step < first(nowMs) + steps.length; step++) {
            int slot = Math.floorMod(step, steps.length);
            json.element(steps[slot] == step ? sums[slot] / counts[slot] : Double.NaN, 3);
        }
        json.endArray();
    }

    private long first(long nowMs) {
        return Math.floorDiv(nowMs, stepMs) - steps.length + 1;
    }
}
