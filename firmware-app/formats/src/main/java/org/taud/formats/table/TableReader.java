package org.taud.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;

/** Streams the rows of a table as people and spreadsheets save it. */
public final class TableReader implements Closeable {
    private static final int MAX_CELL_CHARS = 1 << 20;

    private final String file;
    private final Layout layout;
    private final CsvReader<CsvRecord> csv;
    private final Iterator<CsvRecord> records;
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> indexOfKnown = new HashMap<>();
    private final List<String> headers;
    private long line;

    /**
     * Finds the header by the known columns. Other columns keep their spelling, but one that looks like a misspelt
     * known column is an error.
     */
    public TableReader(String file, BufferedReader reader, List<String> known) throws IOException {
        this(file, reader, known, true);
    }

    private TableReader(String file, BufferedReader reader, List<String> known, boolean rejectsMisspellings)
            throws IOException {
        this.file = file;
        layout = Layout.find(file, reader, known);
        csv = CsvReader.builder()
                .fieldSeparator(layout.separator())
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(MAX_CELL_CHARS)
                .ofCsvRecord(reader);
        records = csv.iterator();
        headers = Objects.requireNonNull(nextCells());
        for (String header : headers) {
            String name = Layout.columnName(header);
            if (known.contains(name) && indexOfKnown.put(name, columns.size()) != null) {
                throw new BadInputException(file, line, "there are two columns " + name);
            }
            columns.add(known.contains(name) ? name : header);
        }
        // Spreadsheets leave unnamed columns on the right.
        while (!columns.isEmpty() && columns.get(columns.size() - 1).isEmpty()) {
            columns.remove(columns.size() - 1);
        }
        if (rejectsMisspellings) {
            rejectMisspellings(known);
        }
    }

    /** Creates a reader that does not check for misspelt columns, for a caller that uses the other columns too. */
    public static TableReader allowingAnyColumn(String file, BufferedReader reader, List<String> known)
            throws IOException {
        return new TableReader(file, reader, known, false);
    }

    public List<String> columns() {
        return List.copyOf(columns);
    }

    /** Makes a column readable that was not among the known ones. Give its header exactly as it is spelled. */
    public void alsoRead(String column) {
        indexOfKnown.put(column, columns.indexOf(column));
    }

    public void require(List<String> required) {
        List<String> missing = required.stream()
                .filter(name -> !indexOfKnown.containsKey(name))
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    file, layout.linesAbove() + 1L, "the header lacks " + String.join(", ", missing));
        }
    }

    /** The next row, or null at the end. Empty rows, comments and repeats of the header are skipped. */
    public @Nullable Row next() throws IOException {
        for (List<String> cells = nextCells(); cells != null; cells = nextCells()) {
            if (!isFiller(cells)) {
                return new Row(this, line, cells);
            }
        }
        return null;
    }

    /** Reads all remaining rows, and throws at the first one whose cells do not fit the header. */
    public void forEachRow(Consumer<Row> reader) throws IOException {
        for (Row row = next(); row != null; row = next()) {
            row.requireShape();
            reader.accept(row);
        }
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }

    String file() {
        return file;
    }

    int width() {
        return columns.size();
    }

    char separator() {
        return layout.separator();
    }

    int indexOf(String column) {
        return indexOfKnown.getOrDefault(column, -1);
    }

    /** A misspelt optional column would be ignored, which would give a wrong result that looks good. */
    private void rejectMisspellings(List<String> known) {
        for (String header : columns) {
            String name = Layout.columnName(header);
            for (String absent : known) {
                if (!known.contains(name) && !indexOfKnown.containsKey(absent) && isMisspelling(name, absent)) {
                    throw new BadInputException(
                            file,
                            line,
                            "the column " + Words.quote(header) + " looks like " + absent
                                    + ": name it so, in that unit, or give it a clearly different name");
                }
            }
        }
    }

    private static boolean isMisspelling(String name, String column) {
        String stem = Words.stem(column);
        boolean hasUnit = !stem.equals(column);
        return (hasUnit && (name.equals(stem) || Words.stem(name).equals(stem)))
                || (column.length() >= 8
                        && Math.abs(name.length() - column.length()) <= 2
                        && Words.distance(name, column) <= 2);
    }

    private boolean isFiller(List<String> cells) {
        int filled = cells.size() - Collections.frequency(cells, "");
        if (filled == 0 || (cells.get(0).startsWith("#") && filled <= width() / 2)) {
            return true;
        }
        return cells.equals(headers);
    }

    private @Nullable List<String> nextCells() throws IOException {
        try {
            if (!records.hasNext()) {
                return null;
            }
            CsvRecord record = records.next();
            line = layout.linesAbove() + record.getStartingLineNumber();
            var cells = new ArrayList<String>(record.getFieldCount());
            record.getFields().forEach(cell -> cells.add(trim(cell)));
            return cells;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            throw new BadInputException(
                    file,
                    line + 1,
                    "not CSV from here on: a quote is left open, or the row is over " + "the limit of 16384 cells of "
                            + MAX_CELL_CHARS + " characters");
        }
    }

    /** No-break spaces and the end-of-file mark of DOS count as blanks. */
    private static String trim(String cell) {
        return cell.replace('\u00a0', ' ').trim();
    }
}
