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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.service.config.Config;
import org.taud.service.log.LastingFault;
import org.taud.service.log.Log;
import org.taud.service.message.StatusMessage.JournalState;
import org.taud.service.message.StatusMessage.JournalStatus;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.topic.Ring;

/** Receives rows from the station loop, and writes them on its own thread. A failing disk never blocks the loop. */
public final class Journal {
    private static final int ENTRIES = 2048;
    private static final String LOCK_FILE = ".lock";

    private final @Nullable Path folder;
    private final long syncEveryNs;
    private final Log.Source log;
    private final LastingFault writeFault;
    private final Ring<Entry> entries;
    private final Entry overflow = new Entry();
    private final AtomicLong dropped = new AtomicLong();
    private final Map<JournalTable, DayFile> files = new EnumMap<>(JournalTable.class);
    private volatile @Nullable String problem;
    private @Nullable FileChannel lock;
    private volatile boolean isOwned;
    private long syncedNs;

    /** If the folder is empty, the journal is off and stores nothing. */
    public Journal(Optional<Path> folder, Config.Journal settings, Log.Source log) {
        syncEveryNs = Math.round(settings.syncEveryS() * 1e9);
        this.folder = folder.orElse(null);
        this.log = log;
        writeFault = new LastingFault(log::error);
        entries = new Ring<>(folder.isPresent() ? ENTRIES : 0, Entry::new);
    }

    /** Returns a row, which the caller fills and then passes to {@link #commit}. */
    public Entry begin(JournalTable table, long unixMs) {
        return Objects.requireNonNullElse(entries.claim(), overflow).begin(table, unixMs);
    }

    @SuppressWarnings("ReferenceEquality") // the overflow entry is recognised by its identity
    public void commit(Entry entry) {
        if (entry != overflow) {
            entries.commit();
        } else if (folder != null) {
            dropped.incrementAndGet();
        }
    }

    public void writeStatus(PayloadWriter<JournalStatus> out) {
        String reason = problem;
        JournalState state =
                folder == null ? JournalState.OFF : reason == null ? JournalState.OK : JournalState.FAILING;
        out.put(JournalStatus.STATE, state)
                .put(JournalStatus.PROBLEM, reason)
                .put(JournalStatus.DROPPED, dropped.get())
                .end();
    }

    /** Writes the waiting rows, on the journal's thread. Rows that cannot be written wait for the next call. */
    public synchronized void write(long nowNs) {
        if (folder == null || (entries.peek() == null && files.isEmpty())) {
            return;
        }
        try {
            lock(folder);
            for (Entry entry = entries.peek(); entry != null; entry = entries.peek()) {
                fileFor(entry, folder).append(entry.line());
                entries.release();
            }
            if (nowNs - syncedNs >= syncEveryNs) {
                syncedNs = nowNs;
                for (DayFile file : files.values()) {
                    file.sync();
                }
            }
            report(null);
        } catch (IOException e) {
            if (isOwned && Files.exists(folder.resolve(LOCK_FILE))) {
                closeAll(Stream.empty());
            } else {
                close();
            }
            report("cannot write to " + folder + ": " + BadInputException.why(e));
        }
    }

    /**
     * The folder, or null unless this process holds the lock. The lock is kept when the disk is full, so that the
     * archive can make room.
     */
    @Nullable
    Path ownedFolder() {
        return isOwned ? folder : null;
    }

    /** Closes the files and releases the lock. Call it on the journal's thread. */
    public synchronized void close() {
        closeAll(Stream.ofNullable(lock));
        lock = null;
        isOwned = false;
    }

    private void closeAll(Stream<Closeable> besideFiles) {
        for (Closeable open :
                Stream.concat(files.values().stream(), besideFiles).toList()) {
            try {
                open.close();
            } catch (IOException e) {
                report("cannot write to " + folder + ": " + BadInputException.why(e));
            }
        }
        files.clear();
    }

    /** Locks the journal, because the readings of two stations in one journal could never be separated. */
    private void lock(Path journal) throws IOException {
        if (lock == null) {
            Files.createDirectories(journal);
            lock = FileChannel.open(journal.resolve(LOCK_FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                throw new IOException("another taud is writing there; give each its own state_dir");
            }
            isOwned = true;
        }
    }

    private DayFile fileFor(Entry entry, Path journal) throws IOException {
        LocalDate day = JournalDay.dateOf(entry.unixMs);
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
        if (now != null) {
            writeFault.report(now + " (corrections go on)");
        } else if (writeFault.clear()) {
            log.info("writing again");
        }
        problem = now;
    }
}
