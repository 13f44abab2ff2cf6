package org.taud.formats.series;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.taud.formats.BadInputException;
import org.taud.formats.LineReader;
import org.taud.formats.NumberList;
import org.taud.formats.UserFile;
import org.taud.formats.table.Row;
import org.taud.formats.table.TableReader;

/** A file whose form is not known in advance. It can be read several times, as a table or as a list of numbers. */
public final class SeriesFile {
    private final String label;
    private final String path;

    public SeriesFile(String file) {
        label = UserFile.label(file);
        path = UserFile.rereadable(file);
    }

    /** Returns the name of the file for messages. */
    public String label() {
        return label;
    }

    /** Returns a path that can be read more than once, even if the user gave a pipe. */
    public String path() {
        return path;
    }

    /** Returns the number in a cell, or nothing if the cell is empty or NaN. */
    public static OptionalDouble numberOrGap(Row row, String column) {
        return NumberList.isGap(row.text(column)) ? OptionalDouble.empty() : row.number(column);
    }

    /** Reads the file as a list of numbers, with NaN for a gap. */
    public double[] readNumbers() {
        return LineReader.read(label, path, NumberList::read);
    }

    /**
     * Reads the file as a table. The first of the known columns is required. {@code begin} is given the table after its
     * header was read, and returns the reader of the rows.
     */
    public void readTable(List<String> known, Function<TableReader, Consumer<Row>> begin) {
        try (BufferedReader text = UserFile.text(path);
                var table = TableReader.allowingAnyColumn(label, text, known)) {
            table.require(known.subList(0, 1));
            table.forEachRow(begin.apply(table));
        } catch (IOException e) {
            throw BadInputException.unreadable(label, e);
        }
    }
}
