package org.taud.formats.table;

import org.taud.formats.BadInputException;

/** Named values as a user gave them: a table's row, or a message that stands for one. Faults are {@link BadInputException}s. */
public interface Cells {
    /** Empty if there is none. */
    String text(String name);

    /** One that must be there. */
    double number(String name, double min, double max);

    BadInputException error(String message);
}
