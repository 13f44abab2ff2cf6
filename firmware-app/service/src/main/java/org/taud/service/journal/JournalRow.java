package org.taud.service.journal;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.TimeText;
import org.taud.formats.Words;

/** A row that was read from the journal. Reading a cell of the wrong type throws a {@link BadInputException}. */
public final class JournalRow {
    private final Line line;
    private final List<String> columns;
    private final List<String> cells;
    private final long unixMs;

    JournalRow(Line line, List<String> columns) {
        this.line = line;
        this.columns = columns;
        cells = List.of(line.text().strip().split(",", -1));
        if (cells.size() != columns.size()) {
            throw line.error(cells.size() + " cells: expected " + columns.size());
        }
        try {
            unixMs = TimeText.plain(cells.get(0))
                    .orElseGet(() -> Instant.parse(cells.get(0)))
                    .toEpochMilli();
        } catch (DateTimeException | ArithmeticException e) {
            throw error("time");
        }
    }

    public long unixMs() {
        return unixMs;
    }

    public String word(String column) {
        return cells.get(columns.indexOf(column));
    }

    /** The number in this column, or NaN if the cell is empty. */
    public double numberOrNaN(String column) {
        return word(column).isEmpty() ? Double.NaN : number(column);
    }

    public double number(String column) {
        double value = Line.parse(word(column));
        if (!Double.isFinite(value)) {
            throw error(column);
        }
        return value;
    }

    public BadInputException error(String column) {
        return line.error(column + " is " + Words.quote(word(column)));
    }
}
