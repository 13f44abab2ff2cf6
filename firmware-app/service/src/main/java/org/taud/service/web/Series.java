package org.taud.service.web;

import org.taud.service.message.schema.Field.NumberArrayField;
import org.taud.service.message.schema.PayloadWriter;

/** Keeps the means of a value over equal steps of time, for a fixed number of the newest steps. */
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

    /** Writes the times of the values that {@link #write} gives. */
    void writeTimes(PayloadWriter<? extends PageJson.WithSteps> out, long nowMs) {
        out.put(PageJson.WithSteps.START_S, (first(nowMs) + 0.5) * stepMs / 1000)
                .put(PageJson.WithSteps.STEP_S, stepMs / 1000)
                .put(PageJson.WithSteps.SIZE, steps.length);
    }

    /** A step without a value is written as null. */
    <T> void write(PayloadWriter<T> out, NumberArrayField<T> field, long nowMs) {
        double[] means = new double[steps.length];
        for (int i = 0; i < means.length; i++) {
            long step = first(nowMs) + i;
            int slot = Math.floorMod(step, steps.length);
            means[i] = steps[slot] == step ? sums[slot] / counts[slot] : Double.NaN;
        }
        out.put(field, means, means.length);
    }

    private long first(long nowMs) {
        return Math.floorDiv(nowMs, stepMs) - steps.length + 1;
    }
}
