package org.taud.formats.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;

/** Copies a table to the output with results appended to each row. A bad row keeps its place, with empty results. */
public final class ResultTable {
    private static final int MESSAGES_SHOWN = 20;

    private final Writer output;
    private final Consumer<String> messages;
    private final List<String> resultColumns;
    private long errors;
    private long warnings;

    public ResultTable(Writer output, Consumer<String> messages, List<String> resultColumns) {
        this.output = output;
        this.messages = messages;
        this.resultColumns = resultColumns;
    }

    /**
     * Converts the file row by row. {@code solve} refuses a row by throwing {@link BadInputException}.
     *
     * @return whether every row had a result
     */
    public boolean convert(String file, List<String> known, List<String> required, Function<Row, DoubleStream> solve)
            throws IOException {
        var out = new TableWriter(output);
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
            messages.accept((warnings - MESSAGES_SHOWN) + " more warnings");
        }
        if (errors > 0) {
            messages.accept(errors + (errors == 1 ? " row has" : " rows have") + " no result");
        }
        return errors == 0;
    }

    /** Reports a warning with the place of its row. Null stands for no warning. */
    public void warn(Row row, @Nullable String warning) {
        if (warning != null && ++warnings <= MESSAGES_SHOWN) {
            messages.accept(row.withLocation("warning: " + warning));
        }
    }

    private List<String> results(Row row, Function<Row, DoubleStream> solve) {
        try {
            row.requireShape();
            return solve.apply(row).mapToObj(TableWriter::number).toList();
        } catch (BadInputException e) {
            if (++errors <= MESSAGES_SHOWN) {
                messages.accept(String.valueOf(e.getMessage()));
            }
            return Collections.nCopies(resultColumns.size(), "");
        }
    }

    /** Drops the results of an earlier run, so that a reader who finds columns by name gets the new ones. */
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
