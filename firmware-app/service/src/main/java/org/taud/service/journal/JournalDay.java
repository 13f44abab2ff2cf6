package org.taud.service.journal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.taud.models.time.Gregorian;

/**
 * The files of one journal table for one UTC day. Rows are appended to the plain file. A past day is compressed into a
 * temporary file, and the plain file is deleted only when that is complete. So if there is no plain file, the temporary
 * file is the valid compressed one.
 */
record JournalDay(Path folder, LocalDate date) {
    private static final Pattern FILE_NAME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)\\.csv(\\.gz(\\.new)?)?");

    /** Lists the days in a folder, oldest first. */
    static List<JournalDay> allIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> FILE_NAME.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> name.group(1))
                    .distinct()
                    .sorted()
                    .flatMap(date -> parse(date).stream())
                    .map(date -> new JournalDay(folder, date))
                    .toList();
        } catch (UncheckedIOException whileListing) {
            throw Objects.requireNonNull(whileListing.getCause());
        }
    }

    static LocalDate dateOf(long unixMs) {
        return LocalDate.ofEpochDay(Math.floorDiv(unixMs, Gregorian.MS_PER_DAY));
    }

    /** Whether the file's last line has no line end. */
    static boolean isTorn(Path path) throws IOException {
        try (var file = new RandomAccessFile(path.toFile(), "r")) {
            file.seek(Math.max(0, file.length() - 1));
            return file.length() > 0 && file.read() != '\n';
        }
    }

    /** Flushes a file or a folder to the disk. For a folder, this makes the names of its files survive a power cut. */
    static void sync(Path fileOrFolder) throws IOException {
        try (FileChannel channel = FileChannel.open(fileOrFolder)) {
            channel.force(true);
        }
    }

    Path plain() {
        return folder.resolve(date + ".csv");
    }

    Path compressed() {
        return folder.resolve(date + ".csv.gz");
    }

    Path temporary() {
        return folder.resolve(date + ".csv.gz.new");
    }

    /** The files with this day's rows, in the order written. There are two if rows were added after compression. */
    List<Path> files() {
        if (Files.exists(plain())) {
            return Files.exists(compressed()) ? List.of(compressed(), plain()) : List.of(plain());
        }
        return Stream.of(temporary(), compressed())
                .filter(Files::exists)
                .limit(1)
                .toList();
    }

    /** Renames the temporary file to the compressed one, if that is the only remaining step of a compression. */
    void finishCompression() throws IOException {
        if (Files.exists(temporary()) && !Files.exists(plain())) {
            Files.move(temporary(), compressed(), StandardCopyOption.ATOMIC_MOVE);
            sync(folder);
        }
    }

    private static Optional<LocalDate> parse(String date) {
        try {
            return Optional.of(LocalDate.parse(date));
        } catch (DateTimeException notOurs) {
            return Optional.empty();
        }
    }
}
