package org.taud.formats.vlbi;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.UserFile;
import org.taud.formats.table.Row;
import org.taud.formats.table.TableReader;

/** A file that is either a published catalogue, which is recognised by its first lines, or a table. */
final class CatalogueFile {
    private static final int HEAD_LINES = 500;

    final String label;
    private final String path;

    CatalogueFile(String file) {
        label = UserFile.label(file);
        path = UserFile.rereadable(file);
    }

    boolean hasLineNearStart(Predicate<Line> condition) {
        return LineReader.read(label, path, lines -> {
            Line line = lines.first();
            while (line != null && line.lineNumber() < HEAD_LINES && !condition.test(line)) {
                line = lines.next();
            }
            return line != null && condition.test(line);
        });
    }

    void readLines(Consumer<Line> reader) {
        LineReader.read(label, path, lines -> {
            for (Line line = lines.first(); line != null; line = lines.next()) {
                reader.accept(line);
            }
            return this;
        });
    }

    void readRows(List<String> known, int required, Consumer<Row> reader) {
        try (BufferedReader text = UserFile.text(path);
                var table = new TableReader(label, text, known)) {
            table.require(known.subList(0, required));
            table.forEachRow(reader);
        } catch (IOException e) {
            throw BadInputException.unreadable(label, e);
        }
    }

    static String name(Row row) {
        if (row.text("name").isEmpty()) {
            throw row.error("name is missing");
        }
        return row.text("name");
    }
}
