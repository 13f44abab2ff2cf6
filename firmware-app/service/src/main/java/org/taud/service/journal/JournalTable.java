package org.taud.service.journal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The journal's tables. Their columns are a stored format: to change one, raise {@link #FORMAT} and keep reading the
 * old format.
 */
public enum JournalTable {
    /** Each reading as the instrument gave it, then the calibration that was in force. */
    METEO("instrument,pressure_hpa,temperature_c,humidity_pct,fan,"
            + "height_m,pressure_offset_hpa,temperature_offset_c,humidity_offset_pct"),
    /** Each second that has a reading or an estimate. */
    CLOCK(
            "second,state,quality,reading_ns,used,offset_ns,uncertainty_ns,frequency,applied_steer,steered_ns,relativity_rate"),
    /** Named values from external equipment and from the oscillator. */
    HOUSEKEEPING("name,value");

    static final int FORMAT = 1;

    /** This text and the format's number are written each time a file is opened. They apply to the rows below them. */
    static final String FORMAT_MARK = "# taud journal, format ";

    final String header;

    JournalTable(String columnsAfterTime) {
        header = "time," + columnsAfterTime;
    }

    public List<String> columns() {
        return List.of(header.split(","));
    }

    public Path folder(Path journal) {
        return journal.resolve(name().toLowerCase(Locale.ROOT));
    }
}
