package org.taud.service.journal;

import org.taud.service.topic.Topics;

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
        if (!Topics.isName(row.word("name"))) {
            throw row.error("name");
        }
        return new HousekeepingRecord(row.unixMs(), row.word("name"), row.number("value"));
    }
}
