package org.taud.cli.accept;

import java.util.Locale;

/** One line of the acceptance test's report. */
record Finding(boolean passed, String subject, String text) {
    String line() {
        return String.format(Locale.ROOT, "%-7s %s: %s", passed ? "ok" : "FAILED", subject, text);
    }
}
