package org.taud.jobs.clock;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.taud.formats.LineReader;
import org.taud.formats.series.SeriesFile;
import org.taud.jobs.Reporter;
import org.taud.service.journal.JournalReader;
import org.taud.service.journal.JournalRow;
import org.taud.service.journal.JournalTable;

/** Reads single files of the journal, which users may give in place of a series. */
final class JournalFiles {
    private JournalFiles() {}

    static boolean isJournal(SeriesFile file) {
        return LineReader.read(file.label(), file.path(), lines -> JournalReader.isJournal(lines.first()));
    }

    static void read(SeriesFile file, JournalTable table, Reporter reporter, Consumer<JournalRow> listener) {
        LineReader.read(
                file.label(),
                file.path(),
                lines -> new JournalReader(Path.of(""), reporter::report).readFile(table, lines, listener));
    }
}
