package org.taud.formats.table;

import org.taud.formats.BadInputException;

/**
 * Named values from a user: a row of a table, or a message with the same fields. Faults are thrown as
 * {@link BadInputException}.
 */
public interface Cells {
    /** The text of a value, which is empty if the value is absent. */
    String text(String name);

    /** A required number within this range. */
    double number(String name, double min, double max);

    BadInputException error(String message);
}
