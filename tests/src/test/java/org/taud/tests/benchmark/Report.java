package org.taud.tests.benchmark;

import java.util.Arrays;
import java.util.Locale;

/** Prints each figure, and whether it meets its target. */
final class Report {
    private boolean allMet = true;

    void target(boolean isMet, String format, Object... values) {
        allMet &= isMet;
        System.out.printf(Locale.ROOT, (isMet ? "  met     " : "  MISSED  ") + format + "%n", values);
    }

    void figure(String format, Object... values) {
        System.out.printf(Locale.ROOT, "          " + format + "%n", values);
    }

    boolean allMet() {
        return allMet;
    }

    static double quantile(double[] values, double part) {
        return Arrays.stream(values).sorted().toArray()[(int) (part * values.length)];
    }
}
