package org.taud.service.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;

/** One table's file for one UTC day. It is only ever added to. */
final class DayFile implements Closeable {
    /** Ends a line that a power cut or a full disk left unfinished, so that no reader takes its stump for a number. */
    private static final String TORN = "<cut short>\n";

    private final LocalDate day;
    private final Path path;
    private final FileChannel channel;
    private String opening;

    DayFile(Path journal, JournalTable table, LocalDate day) throws IOException {
        this.day = day;
        path = Files.createDirectories(table.folder(journal)).resolve(day + ".csv");
        String mark = JournalTable.FORMAT_MARK + JournalTable.FORMAT + "\n";
        boolean isNew = !Files.exists(path) || Files.size(path) == 0;
        opening = isNew ? mark + table.header + "\n" : (isTorn(path) ? TORN : "") + mark;
        channel = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    /** False too once the file has been moved or deleted, since what is written then is lost. */
    boolean isOpenOn(LocalDate wanted) {
        return day.equals(wanted) && Files.exists(path);
    }

    void append(String line) throws IOException {
        ByteBuffer bytes = UTF_8.encode(opening + line);
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
        opening = "";
    }

    void sync() throws IOException {
        channel.force(false);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            sync();
        }
    }

    private static boolean isTorn(Path path) throws IOException {
        try (var file = new RandomAccessFile(path.toFile(), "r")) {
            file.seek(file.length() - 1);
            return file.read() != '\n';
        }
    }
}
