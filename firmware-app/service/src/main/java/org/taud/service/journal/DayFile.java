package org.taud.service.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;

/** Appends rows to the plain file of one table for one UTC day. Existing rows are never changed. */
final class DayFile implements Closeable {
    /** Ends a line that a power cut or a full disk left incomplete, so that no reader parses a truncated number. */
    static final String TORN = "<cut short>\n";

    private final JournalDay day;
    private final Path path;
    private final FileChannel channel;
    private String opening;
    private boolean isSynced = true;

    DayFile(Path journal, JournalTable table, LocalDate date) throws IOException {
        day = new JournalDay(Files.createDirectories(table.folder(journal)), date);
        day.finishCompression();
        path = day.plain();
        String mark = JournalTable.FORMAT_MARK + JournalTable.FORMAT + "\n";
        String heading = mark + table.header + "\n";
        boolean isNew = !Files.exists(path) || Files.size(path) < heading.length(); // too short to hold a row
        opening = isNew ? heading : (JournalDay.isTorn(path) ? TORN : "") + mark;
        channel = FileChannel.open(
                path,
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                isNew ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
    }

    /** Whether this file is for that date and still exists. Rows written to a moved or deleted file would be lost. */
    boolean isOpenOn(LocalDate wanted) {
        return day.date().equals(wanted) && Files.exists(path);
    }

    void append(String line) throws IOException {
        isSynced = false;
        if (!opening.isEmpty()) {
            write(opening);
            opening = "";
            sync();
            JournalDay.sync(day.folder());
            isSynced = false;
        }
        write(line);
    }

    void sync() throws IOException {
        if (!isSynced) {
            channel.force(false);
            isSynced = true;
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            sync();
        }
    }

    private void write(String text) throws IOException {
        ByteBuffer bytes = UTF_8.encode(text);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }
}
