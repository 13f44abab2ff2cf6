package org.taud.service.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.json.JsonWriter;
import org.taud.models.time.Gregorian;
import org.taud.service.topic.Ring;

/** Takes rows from the station loop, and writes them on a thread of its own. A failing disk never holds the loop up. */
public final class Journal {
    private static final int ENTRIES = 2048;
    private static final long SYNC_EVERY_NS = 60_000_000_000L;

    private final @Nullable Path folder;
    private final Consumer<String> log;
    private final Ring<Entry> entries;
    private final Entry overflow = new Entry();
    private final AtomicLong dropped = new AtomicLong();
    private final Map<JournalTable, DayFile> files = new EnumMap<>(JournalTable.class);
    private volatile @Nullable String problem;
    private @Nullable FileChannel lock;
    private long syncedNs;

    /** Without a folder it keeps nothing. */
    public Journal(Optional<Path> folder, Consumer<String> log) {
        this.folder = folder.orElse(null);
        this.log = log;
        entries = new Ring<>(folder.isPresent() ? ENTRIES : 0, Entry::new);
    }

    /** The row to fill, and then to {@link #commit}. */
    public Entry begin(JournalTable table, long unixMs) {
        return Objects.requireNonNullElse(entries.claim(), overflow).begin(table, unixMs);
    }

    @SuppressWarnings("ReferenceEquality") // the spare entry is known by its identity
    public void commit(Entry entry) {
        if (entry != overflow) {
            entries.commit();
        } else if (folder != null) {
            dropped.incrementAndGet();
        }
    }

    public void writeStatus(JsonWriter json) {
        String why = problem;
        json.text("state", folder == null ? "off" : why == null ? "ok" : "failing")
                .text("problem", why)
                .integer("dropped", dropped.get());
    }

    /** On the journal's thread. Rows that cannot be written wait for the next call. */
    public void write(long nowNs) {
        if (folder == null || entries.peek() == null) {
            return;
        }
        try {
            lock(folder);
            for (Entry entry = entries.peek(); entry != null; entry = entries.peek()) {
                fileFor(entry, folder).append(entry.line());
                entries.release();
            }
            if (nowNs - syncedNs >= SYNC_EVERY_NS) {
                syncedNs = nowNs;
                for (DayFile file : files.values()) {
                    file.sync();
                }
            }
            report(null);
        } catch (IOException e) {
            close();
            report("cannot write to " + folder + ": " + BadInputException.why(e));
        }
    }

    /** On the journal's thread. */
    public void close() {
        for (Closeable open : Stream.concat(files.values().stream(), Stream.<Closeable>ofNullable(lock))
                .toList()) {
            try {
                open.close();
            } catch (IOException e) {
                report("cannot write to " + folder + ": " + BadInputException.why(e));
            }
        }
        files.clear();
        lock = null;
    }

    /** Two stations' readings in one journal could never be told apart. */
    private void lock(Path journal) throws IOException {
        if (lock == null) {
            Files.createDirectories(journal);
            lock = FileChannel.open(journal.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                throw new IOException("another taud is writing there; give each its own state_dir");
            }
        }
    }

    private DayFile fileFor(Entry entry, Path journal) throws IOException {
        LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(entry.unixMs, Gregorian.MS_PER_DAY));
        DayFile file = files.get(entry.table);
        if (file == null || !file.isOpenOn(day)) {
            if (files.remove(entry.table) != null) {
                Objects.requireNonNull(file).close();
            }
            file = new DayFile(journal, entry.table, day);
            files.put(entry.table, file);
        }
        return file;
    }

    private void report(@Nullable String now) {
        if (!Objects.equals(now, problem)) {
            log.accept(now == null ? "journal: writing again" : "journal: " + now + " (corrections go on)");
        }
        problem = now;
    }
}
