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
 * The files of one table for one UTC day. Rows go to the plain one; a past day is compressed by way of a draft. The
 * plain file is deleted only once the draft is whole, so a draft without one stands for the compressed file.
 */
record Day(Path folder, LocalDate date) {
    private static final Pattern FILE_NAME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)\\.csv(\\.gz(\\.new)?)?");

    /** Oldest first. */
    static List<Day> allIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> FILE_NAME.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> name.group(1))
                    .distinct()
                    .sorted()
                    .flatMap(date -> parse(date).stream())
                    .map(date -> new Day(folder, date))
                    .toList();
        } catch (UncheckedIOException whileListing) {
            throw Objects.requireNonNull(whileListing.getCause());
        }
    }

    static LocalDate dateOf(long unixMs) {
        return LocalDate.ofEpochDay(Math.floorDiv(unixMs, Gregorian.MS_PER_DAY));
    }

    /** Whether its last line has no end. */
    static boolean isTorn(Path path) throws IOException {
        try (var file = new RandomAccessFile(path.toFile(), "r")) {
            file.seek(Math.max(0, file.length() - 1));
            return file.length() > 0 && file.read() != '\n';
        }
    }

    /** For a folder, this makes its files' names outlast a power cut. */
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

    Path draft() {
        return folder.resolve(date + ".csv.gz.new");
    }

    /** In the order written: a day that was compressed and then added to has two. */
    List<Path> files() {
        if (Files.exists(plain())) {
            return Files.exists(compressed()) ? List.of(compressed(), plain()) : List.of(plain());
        }
        return Stream.of(draft(), compressed()).filter(Files::exists).limit(1).toList();
    }

    /** Takes the last step of a compression, if that is all that is left. */
    void settle() throws IOException {
        if (Files.exists(draft()) && !Files.exists(plain())) {
            Files.move(draft(), compressed(), StandardCopyOption.ATOMIC_MOVE);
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
