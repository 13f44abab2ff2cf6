package org.taud.service.journal;

import org.taud.service.message.Names;

/** A row of {@link JournalTable#HOUSEKEEPING}. */
public record HousekeepingRecord(long unixMs, String name, double value) {
    /** Writes a row, unless the value is NaN. */
    public static void write(Journal journal, long unixMs, String name, double value) {
        if (!Double.isNaN(value)) {
            journal.commit(
                    journal.begin(JournalTable.HOUSEKEEPING, unixMs).word(name).number(value));
        }
    }

    public static HousekeepingRecord of(JournalRow row) {
        if (!Names.isValid(row.word("name"))) {
            throw row.error("name");
        }
        return new HousekeepingRecord(row.unixMs(), row.word("name"), row.number("value"));
    }
}
