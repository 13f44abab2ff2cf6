package org.taud.service.journal;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.formats.Words;

/** Streams a table's rows, day by day and in the order written. A damaged line is reported and skipped. */
public final class JournalReader {
    private static final int MESSAGES_SHOWN = 10;

    private static final List<String> HEADERS =
            Arrays.stream(JournalTable.values()).map(table -> table.header).toList();

    private final Path journal;
    private final Consumer<String> report;
    private final Predicate<String> isWanted;
    private long damaged;

    public JournalReader(Path journal, Consumer<String> report) {
        this(journal, report, row -> true);
    }

    /** Creates a reader that skips rows, without parsing them, if {@code isWanted} rejects their text. */
    public JournalReader(Path journal, Consumer<String> report, Predicate<String> isWanted) {
        this.isWanted = isWanted;
        this.journal = journal;
        this.report = report;
    }

    /**
     * Reads the rows between two times, both included. The listener may throw a {@link BadInputException} to mark a row
     * as damaged.
     */
    public void read(JournalTable table, long fromMs, long toMs, Consumer<JournalRow> listener) {
        for (JournalDay day : days(table.folder(journal), JournalDay.dateOf(fromMs), JournalDay.dateOf(toMs))) {
            for (Path file : day.files()) {
                LineReader.read(
                        file.toString(),
                        lines -> readFile(table, lines, row -> {
                            if (row.unixMs() >= fromMs && row.unixMs() <= toMs) {
                                listener.accept(row);
                            }
                        }));
            }
        }
        if (damaged > MESSAGES_SHOWN) {
            report.accept((damaged - MESSAGES_SHOWN) + " more damaged lines were passed over");
        }
    }

    /** Whether this is the first line of one of the journal's files. */
    public static boolean isJournal(Line first) {
        return first.text().startsWith(JournalTable.FORMAT_MARK);
    }

    /** Reads one file, which need not be in the journal's folder. */
    public LineReader readFile(JournalTable table, LineReader lines, Consumer<JournalRow> listener) throws IOException {
        List<String> columns = table.columns();
        boolean isMarked = false;
        for (Line line = lines.nextRaw(); line != null; line = lines.nextRaw()) {
            isMarked |= isFormatMark(line);
            requireTable(table, line);
            // A line without a line end is still being written, or was truncated.
            if (line.ending().isEmpty()
                    || line.text().startsWith("#")
                    || line.text().equals(table.header)
                    || !isWanted.test(line.text())
                    || line.size() == 0) {
                continue;
            }
            try {
                if (!isMarked) {
                    throw line.error("no line above says which format this is in");
                }
                listener.accept(new JournalRow(line, columns));
            } catch (BadInputException e) {
                if (++damaged <= MESSAGES_SHOWN) {
                    report.accept(e.getMessage() + "; the line is damaged, and passed over");
                }
            }
        }
        return lines;
    }

    private static void requireTable(JournalTable table, Line line) {
        if (!line.text().equals(table.header) && HEADERS.contains(line.text())) {
            throw line.error("this is not the journal's " + table.name().toLowerCase(Locale.ROOT) + " table");
        }
    }

    private static boolean isFormatMark(Line line) {
        if (!isJournal(line)) {
            return false;
        }
        double format = Line.parse(
                line.text().substring(JournalTable.FORMAT_MARK.length()).strip());
        if (format > JournalTable.FORMAT) {
            throw line.error("format " + Words.number(format) + " is that of a newer taud; read it with that one");
        }
        return format == JournalTable.FORMAT;
    }

    private static List<JournalDay> days(Path folder, LocalDate first, LocalDate last) {
        try {
            return JournalDay.allIn(folder).stream()
                    .filter(day -> !day.date().isBefore(first) && !day.date().isAfter(last))
                    .toList();
        } catch (NoSuchFileException e) {
            throw new BadInputException("nothing has been journalled in " + folder + "; taud run writes it");
        } catch (IOException e) {
            throw BadInputException.unreadable(folder.toString(), e);
        }
    }
}
