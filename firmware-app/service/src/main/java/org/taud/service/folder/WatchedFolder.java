package org.taud.service.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.service.log.LastingFault;

/**
 * Watches the files of one folder by listing it, which also works on a network share, unlike the kernel's
 * notifications. If a file becomes invalid, its last valid content stays in use.
 */
public final class WatchedFolder<T> {
    /** The last valid content of a file. */
    record Version<T>(Path file, FileTime modified, T content) {}

    /** Only this many of the newest files are used, so the folder may hold an archive of many years. */
    static final int MAX_FILES = 4096;

    /** After this many bytes, the files read so far go into use, and the rest wait for the next scan. */
    private static final long BYTES_PER_SCAN = 16 << 20;

    /** An invalid file may still be being written, so it is reported only after it has not changed for this long. */
    private static final long SETTLE_NS = 1_500_000_000;

    private static final Pattern UNFINISHED = Pattern.compile("\\..*|.*(~|\\.(tmp|part|partial|crdownload|filepart))");

    private record Stamp(Path file, FileTime modified, long size, String identity, boolean readable) {}

    private static final class State<T> {
        private @Nullable Stamp read;
        private @Nullable Version<T> good;
        private @Nullable String problem;
        private @Nullable String reported;
        private long readNs;
    }

    private final Path folder;
    private final Predicate<Path> isWanted;
    private final Function<Path, T> reader;
    private final Consumer<String> report;
    private final Map<Path, State<T>> states = new HashMap<>();
    private final LastingFault folderFault;
    private boolean caughtUp = true;

    WatchedFolder(Path folder, Predicate<Path> isWanted, Function<Path, T> reader, Consumer<String> report) {
        this.folder = folder;
        this.isWanted = isWanted;
        this.reader = reader;
        this.report = report;
        folderFault = new LastingFault(report);
    }

    /** Lists the files that would be read, newest first. */
    public static List<Path> files(Path folder) {
        try {
            return list(folder, file -> true).stream().map(Stamp::file).toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(folder.toString(), e);
        }
    }

    /** A hash that changes whenever one of these files changes. */
    static int fingerprint(Path folder, Predicate<Path> isWanted) {
        try {
            return list(folder, isWanted).hashCode();
        } catch (IOException absent) {
            return 0;
        }
    }

    /** Reads new and changed files. Returns whether the {@link #contents} changed. */
    boolean scan(long nowNs) {
        List<Stamp> stamps;
        try {
            stamps = list(folder, isWanted);
            folderFault.clear();
        } catch (IOException e) {
            folderFault.report("cannot read the folder " + folder + ": "
                    + (e instanceof NoSuchFileException ? "there is none" : BadInputException.why(e)));
            caughtUp = true;
            return false;
        }
        boolean changed =
                states.keySet().retainAll(stamps.stream().map(Stamp::file).collect(Collectors.toSet()));
        long bytes = 0;
        caughtUp = true;
        for (Stamp stamp : stamps) {
            State<T> state = states.computeIfAbsent(stamp.file(), file -> new State<>());
            if (stamp.equals(state.read)) {
                reportIfSettled(state, nowNs);
            } else if (bytes < BYTES_PER_SCAN) {
                bytes += stamp.size();
                changed |= read(state, stamp, nowNs);
            } else {
                caughtUp = false;
            }
        }
        return changed;
    }

    boolean isCaughtUp() {
        return caughtUp;
    }

    /** Makes the next scan read every file again. Call it when something that the reader depends on has changed. */
    void readAllAgain() {
        states.values().forEach(state -> state.read = null);
    }

    /** The last valid content of each file, newest first. */
    List<Version<T>> contents() {
        return states.values().stream()
                .flatMap(state -> Stream.ofNullable(state.good))
                .sorted(Comparator.<Version<T>, FileTime>comparing(Version::modified)
                        .thenComparing(Version::file)
                        .reversed())
                .toList();
    }

    private boolean read(State<T> state, Stamp stamp, long nowNs) {
        state.read = stamp;
        state.readNs = nowNs;
        try {
            state.good = new Version<>(stamp.file(), stamp.modified(), reader.apply(stamp.file()));
            state.problem = null;
            state.reported = null;
        } catch (BadInputException e) {
            state.problem = e.getMessage();
        } catch (RuntimeException e) {
            state.problem = stamp.file() + ": internal error: " + e;
        }
        return state.problem == null;
    }

    private void reportIfSettled(State<T> state, long nowNs) {
        if (state.problem != null && !state.problem.equals(state.reported) && nowNs - state.readNs >= SETTLE_NS) {
            state.reported = state.problem;
            report.accept(state.problem + (state.good == null ? "" : "; what it held before stays in use"));
        }
    }

    private static List<Stamp> list(Path folder, Predicate<Path> isWanted) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !UNFINISHED
                            .matcher(String.valueOf(file.getFileName()))
                            .matches())
                    .filter(isWanted)
                    .flatMap(WatchedFolder::stamp)
                    .sorted(Comparator.comparing(Stamp::modified)
                            .thenComparing(Stamp::file)
                            .reversed())
                    .limit(MAX_FILES)
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The attributes of a regular file. There are none for a folder, or for a pipe, which could be read for ever. */
    private static Stream<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
            return seen.isRegularFile()
                    ? Stream.of(new Stamp(
                            file, seen.lastModifiedTime(), seen.size(), "" + seen.fileKey(), Files.isReadable(file)))
                    : Stream.empty();
        } catch (IOException goneSinceTheListing) {
            return Stream.empty();
        }
    }

    /** Sums the sizes of all valid files except one. */
    int sum(Path except, ToIntFunction<T> size) {
        return states.values().stream()
                .flatMap(state -> Stream.ofNullable(state.good))
                .filter(version -> !version.file().equals(except))
                .mapToInt(version -> size.applyAsInt(version.content()))
                .sum();
    }
}
