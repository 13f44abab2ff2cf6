package org.taud.cli.console;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.table.Row;
import org.taud.formats.table.TableReader;
import org.taud.formats.table.TableWriter;

/** Copies a table to the output with results appended to each row. A bad row keeps its place, with empty results. */
public final class ResultTable {
    private static final int MESSAGES_SHOWN = 20;

    private final Console console;
    private final List<String> resultColumns;
    private long errors;
    private long warnings;

    public ResultTable(Console console, List<String> resultColumns) {
        this.console = console;
        this.resultColumns = resultColumns;
    }

    /** {@code solve} refuses a row by a {@link BadInputException}. Returns whether every row had a result. */
    public boolean convert(String file, List<String> known, List<String> required, Function<Row, DoubleStream> solve)
            throws IOException {
        var out = new TableWriter(console.out());
        try (var table = new TableReader(UserFile.label(file), UserFile.text(file), known)) {
            table.require(required);
            List<String> columns = table.columns();
            out.write(withResults(columns, columns, resultColumns));
            for (Row row = table.next(); row != null; row = table.next()) {
                List<String> results = results(row, solve);
                out.write(withResults(columns, row.cells(), results));
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(UserFile.label(file), e);
        } finally {
            out.flush();
        }
        if (warnings > MESSAGES_SHOWN) {
            console.tell((warnings - MESSAGES_SHOWN) + " more warnings");
        }
        if (errors > 0) {
            console.tell(errors + (errors == 1 ? " row has" : " rows have") + " no result");
        }
        return errors == 0;
    }

    public void warn(Row row, @Nullable String warning) {
        if (warning != null && ++warnings <= MESSAGES_SHOWN) {
            console.tell(row.placed("warning: " + warning));
        }
    }

    private List<String> results(Row row, Function<Row, DoubleStream> solve) {
        try {
            row.requireShape();
            return solve.apply(row).mapToObj(TableWriter::number).toList();
        } catch (BadInputException e) {
            if (++errors <= MESSAGES_SHOWN) {
                console.tell(String.valueOf(e.getMessage()));
            }
            return Collections.nCopies(resultColumns.size(), "");
        }
    }

    /** Results of an earlier run make way, so that a reader who finds columns by name gets the new ones. */
    private List<String> withResults(List<String> columns, List<String> cells, List<String> results) {
        var all = new ArrayList<String>();
        for (int i = 0; i < columns.size(); i++) {
            if (!resultColumns.contains(columns.get(i))) {
                all.add(cells.get(i));
            }
        }
        all.addAll(results);
        return all;
    }
}
