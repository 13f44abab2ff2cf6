package org.taud.jobs.check;

import java.io.IOException;
import java.util.Locale;

/** Receives the lines of a check one by one, because probing an instrument can take many seconds. */
public interface CheckOutput {
    /** The label is a word or two, such as "station" or "WARNING". The text may quote the user's files. */
    void add(String label, String text) throws IOException;

    /** Adds a line whose text is formatted as by {@link String#format}, the same in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    default void format(String label, String format, Object... values) throws IOException {
        add(label, String.format(Locale.ROOT, format, values));
    }
}
