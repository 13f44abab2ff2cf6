package org.taud.formats.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.taud.formats.Line;
import org.taud.formats.Words;

/** Writes CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
public final class TableWriter implements Flushable {
    private static final Pattern FORMULA =
            Pattern.compile("(?s)[=@].+|[+-](?![\\d.,]++(?:[eE][+-]?\\d++)?$).*[\\p{L}(].*");

    private final CsvWriter csv;

    /** The writer adds no buffer of its own. */
    public TableWriter(Writer out) {
        csv = CsvWriter.builder().bufferSize(0).lineDelimiter(LineDelimiter.LF).build(out);
    }

    public void write(List<String> cells) {
        var record = csv.writeRecord();
        cells.forEach(cell -> record.writeField(asText(cell)));
        record.endRecord();
    }

    /** Formats a number so that it reads back as the same double. NaN gives an empty cell. */
    public static String number(double value) {
        return Double.isNaN(value) ? "" : Words.number(value);
    }

    @Override
    public void flush() throws IOException {
        csv.flush();
    }

    private static String asText(String cell) {
        boolean couldBe = !cell.isEmpty() && "=@+-".indexOf(cell.charAt(0)) >= 0 && Double.isNaN(Line.parse(cell));
        return couldBe && FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    }
}
