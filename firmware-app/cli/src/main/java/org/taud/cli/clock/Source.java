package org.taud.cli.clock;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.LineReader;
import org.taud.formats.NumberList;
import org.taud.formats.UserFile;
import org.taud.formats.table.Row;
import org.taud.formats.table.TableReader;
import org.taud.service.journal.JournalReader;
import org.taud.service.journal.JournalRow;
import org.taud.service.journal.JournalTable;

/** A file that may be a table, a list of numbers or one of the journal's. */
final class Source {
    final String label;
    private final String path;

    Source(String file) {
        label = UserFile.label(file);
        path = UserFile.rereadable(file);
    }

    /** Empty for an empty cell, and for NaN. */
    static OptionalDouble numberOrGap(Row row, String column) {
        return NumberList.isGap(row.text(column)) ? OptionalDouble.empty() : row.number(column);
    }

    boolean isJournal() {
        return LineReader.read(label, path, lines -> JournalReader.isJournal(lines.first()));
    }

    void readJournal(JournalTable table, Console console, Consumer<JournalRow> listener) {
        LineReader.read(
                label, path, lines -> new JournalReader(Path.of(""), console::tell).readFile(table, lines, listener));
    }

    double[] readNumbers() {
        return LineReader.read(label, path, NumberList::read);
    }

    /** The first of the known columns is required. Given the header, {@code begin} returns the reader of the rows. */
    void readTable(List<String> known, Function<TableReader, Consumer<Row>> begin) {
        try (BufferedReader text = UserFile.text(path);
                var table = TableReader.takingAnyColumn(label, text, known)) {
            table.require(known.subList(0, 1));
            table.forEachRow(begin.apply(table));
        } catch (IOException e) {
            throw BadInputException.unreadable(label, e);
        }
    }
}
